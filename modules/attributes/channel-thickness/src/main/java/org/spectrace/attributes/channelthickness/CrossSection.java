package org.spectrace.attributes.channelthickness;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.Lagrange;
import org.spectrace.core.step.Filter;
import org.spectrace.core.step.Output;
import org.spectrace.core.wavelet.Wavelet;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.figure.ColourRange;
import org.spectrace.desktop.api.figure.Curve;
import org.spectrace.desktop.api.figure.Ruler;
import org.spectrace.desktop.api.figure.Section;

/**
 * A section through the fitted channel, cut to the times about the horizon.
 *
 * @param pictures the traces, those without the bedding, and those without the channel too
 * @param curves the channel's top and base
 */
record CrossSection(List<Section> pictures, List<Curve> curves) {
  /** What is shown above the top and below the base, in periods. */
  private static final double MARGIN = 1.25;

  /**
   * The fit that a section is drawn from.
   *
   * @param maps the step's outputs
   */
  record Fitted(Scene scene, List<Section> maps, Wavelet wavelet, Horizon horizon) {
    float at(int output, int trace) {
      Geometry geometry = scene.volume().geometry();
      return trace == Geometry.NO_TRACE
          ? Float.NaN
          : maps.get(output)
              .value(geometry.column(trace), geometry.rows() - 1 - geometry.row(trace));
    }
  }

  /** Nothing, if the horizon has no fitted trace on the slice. */
  static Optional<CrossSection> of(Fitted fitted, Slice slice, Progress progress) {
    Scene scene = fitted.scene();
    Sampling sampling = scene.volume().sampling();
    int columns = slice.columns();
    double[] levels = new double[columns];
    double[] bases = new double[columns];
    double[] tops = new double[columns];
    for (int column = 0; column < columns; column++) {
      int trace = slice.trace(column);
      float thickness = fitted.at(ChannelThickness.THICKNESS, trace);
      levels[column] =
          Float.isNaN(thickness) ? Double.NaN : sampling.indexOf(fitted.horizon().time(trace));
      bases[column] = sampling.indexOf(fitted.at(ChannelThickness.BASE, trace));
      tops[column] = bases[column] - thickness / sampling.interval();
    }
    DoubleSummaryStatistics extent =
        DoubleStream.concat(Arrays.stream(levels), Arrays.stream(bases))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (extent.getCount() == 0) {
      return Optional.empty();
    }
    int margin = (int) Math.ceil(MARGIN * fitted.wavelet().period());
    Span span =
        new Span(Math.max(0, (int) extent.getMin()), (int) extent.getMax() + 1)
            .widened(margin, margin, sampling.count());
    Chain filters = scene.chainBefore(ChannelThickness.ID);
    Section input =
        traces(new Scene(scene.volume(), slice, filters, Steps.installed(), scene::warn), progress);
    double[][] rest = new double[columns][sampling.count()];
    for (int column = 0; column < columns; column++) {
      double contrast = fitted.at(ChannelThickness.CONTRAST, slice.trace(column));
      for (int i = 0; i < sampling.count(); i++) {
        double response =
            Double.isNaN(tops[column])
                ? 0
                : contrast
                    * FitWindow.response(
                        fitted.wavelet(), i - tops[column], bases[column] - tops[column]);
        rest[column][i] = input.value(column, i) - response;
      }
    }
    float[][][] values = new float[3][columns][span.length()];
    for (int column = 0; column < columns; column++) {
      progress.checkpoint(column, columns);
      for (int i = span.from(); i < span.to(); i++) {
        double bedding = bedding(rest, levels, column, i);
        values[0][column][i - span.from()] = input.value(column, i);
        values[1][column][i - span.from()] = (float) (input.value(column, i) - bedding);
        values[2][column][i - span.from()] = (float) (rest[column][i] - bedding);
      }
    }
    return Optional.of(
        new CrossSection(
            pictures(values, slice, sampling.crop(span)),
            List.of(curve("Top", tops, span, 0), curve("Base", bases, span, 1))));
  }

  /** The traces after the chain's filters alone, whatever other attributes it holds. */
  private static Section traces(Scene scene, Progress progress) {
    List<StepCall> filters =
        scene.chain().calls().stream()
            .filter(call -> Steps.installed().get(call.id()) instanceof Filter)
            .toList();
    return scene.compute(new Chain(filters), progress).get(0);
  }

  /** The mean along the horizon, with weights that fall to 0 at the fit's own radius. */
  private static double bedding(double[][] traces, double[] levels, int column, int sample) {
    double sum = 0;
    double weights = 0;
    int end = Math.min(traces.length, column + Bedding.RADIUS);
    for (int other = Math.max(0, column - Bedding.RADIUS + 1); other < end; other++) {
      double shift = levels[other] - levels[column];
      if (!Double.isNaN(shift)) {
        double weight = Bedding.RADIUS - Math.abs(other - column);
        sum += weight * Lagrange.at(traces[other], sample, shift);
        weights += weight;
      }
    }
    return sum / weights;
  }

  /** All three have the colours of the traces, so that a small residual looks small. */
  private static List<Section> pictures(float[][][] values, Slice slice, Sampling sampling) {
    double[] sizes =
        Arrays.stream(values[0])
            .flatMapToDouble(
                trace -> IntStream.range(0, trace.length).mapToDouble(i -> Math.abs(trace[i])))
            .filter(size -> size > 0)
            .sorted()
            .toArray();
    double clip = sizes.length == 0 ? 1 : sizes[(int) (0.99 * sizes.length)];
    List<String> titles = List.of(slice.title().orElse("Input"), "Bedding Taken Out", "Residual");
    return IntStream.range(0, values.length)
        .mapToObj(
            i ->
                Section.of(
                        Output.SEISMIC,
                        sampling.domain(),
                        slice.ruler(),
                        Ruler.of(sampling),
                        values[i])
                    .titled(titles.get(i))
                    .withRange(new ColourRange(-clip, clip)))
        .toList();
  }

  private static Curve curve(String name, double[] samples, Span span, int colour) {
    return new Curve(
        name, Arrays.stream(samples).map(at -> at - span.from()).toArray(), Curve.colour(colour));
  }
}
