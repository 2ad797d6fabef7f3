package org.spectrace.desktop.api.figure;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Output;

/** Lines of equal value on a map, at the multiples of an interval. They stop at its holes. */
public final class Contours {
  /** The interval. Without it, a round one that gives about ten contours. */
  public static final Parameter<Double> INTERVAL =
      Parameter.decimal("contour-interval", "Interval", 1e-30, 1e30)
          .help("The step between contours; without it, a round one that gives about ten.");

  /** How far the map is smoothed first. */
  public static final Parameter<Integer> SMOOTHING =
      Parameter.whole("contour-smoothing", "Smoothing", 0, 50)
          .byDefault(2)
          .help("The contours follow the map's mean over this many bins to each side.");

  private static final int USUAL_LEVELS = 14;
  private static final int MOST_LEVELS = 300;
  private static final int INDEX_EVERY = 5;

  /**
   * One contour.
   *
   * @param index whether it is at every fifth level, which is drawn bolder
   * @param points fractional columns and samples; a ring ends on its first point
   */
  record Line(double level, boolean index, List<Point2D> points) {}

  private final String subject;
  private final double interval;
  private final List<Line> lines = new ArrayList<>();

  private Contours(Section map, Values options) {
    subject = map.valueLabel();
    float[][] values = smoothed(map, options.get(SMOOTHING));
    Quantiles spread = Quantiles.of(values, (column, sample) -> true);
    double low = spread.at(0.005);
    double high = spread.at(0.995);
    interval =
        options
            .find(INTERVAL)
            .orElseGet(() -> high > low ? Ticks.step((high - low) / USUAL_LEVELS) : 1);
    if ((high - low) / interval > MOST_LEVELS) {
      throw new InputException(
          INTERVAL
              + " would give more than "
              + MOST_LEVELS
              + " contours, as the values run from "
              + Ticks.label(low, 3)
              + " to "
              + Ticks.label(high, 3)
              + "; choose a larger one, or leave it out.");
    }
    // A few wild values must not bring thousands of levels.
    long first = (long) Math.ceil(low / interval) - MOST_LEVELS;
    new MarchingSquares(values, interval, first, first + 3L * MOST_LEVELS)
        .trace(
            (multiple, points) ->
                lines.add(new Line(multiple * interval, multiple % INDEX_EVERY == 0, points)));
  }

  /**
   * Traces the contours of a map. Call it off the event thread.
   *
   * @param options values of {@link #INTERVAL} and {@link #SMOOTHING}
   * @throws InputException if the map has no order of values, or the interval is far too small
   */
  public static Contours of(Section map, Values options) {
    Output.Scale scale = map.output().scale();
    if (map.isBlend() || scale == Output.Scale.CLASSES || scale == Output.Scale.ANGLE) {
      throw new InputException(
          "Blends, classes and angles have no contours of their own; draw those of the horizon's time.");
    }
    return new Contours(map, options);
  }

  /**
   * The contours of a horizon's time or depth.
   *
   * @param name the horizon's, or empty
   */
  public static Contours ofTimes(
      String name,
      CubeGeometry cube,
      Domain domain,
      IntToDoubleFunction timeOnTrace,
      Values options) {
    String title = domain.axisTitle() + (name.isEmpty() ? "" : " of " + name);
    Output times = new Output("z", title, Unit.TIME, Output.Scale.LEVEL, List.of());
    return of(Section.mapOf(times, domain, cube, timeOnTrace), options);
  }

  /** Such as "Contours: Time (ms), every 5". */
  String caption() {
    return "Contours: "
        + subject
        + (lines.isEmpty() ? ", none at an interval of " : ", every ")
        + Ticks.label(interval, 6);
  }

  List<Line> lines() {
    return lines;
  }

  private static float[][] smoothed(Section map, int reach) {
    float[][] values = new float[map.across().count()][map.down().count()];
    for (int column = 0; column < values.length; column++) {
      for (int sample = 0; sample < values[column].length; sample++) {
        float value = map.answer(column, sample);
        values[column][sample] = Float.isFinite(value) ? value : Float.NaN;
      }
    }
    return meansTransposed(meansTransposed(values, reach), reach);
  }

  /** A neighbour counts only with the one opposite, so a slope keeps its place beside a hole. */
  private static float[][] meansTransposed(float[][] values, int reach) {
    float[][] means = new float[values[0].length][values.length];
    for (int i = 0; i < values.length; i++) {
      float[] run = values[i];
      for (int j = 0; j < run.length; j++) {
        double sum = run[j];
        int count = 1;
        for (int away = 1; away <= Math.min(reach, Math.min(j, run.length - 1 - j)); away++) {
          if (!Float.isNaN(run[j - away] + run[j + away])) {
            sum += (double) run[j - away] + run[j + away];
            count += 2;
          }
        }
        means[j][i] = (float) (sum / count);
      }
    }
    return means;
  }
}
