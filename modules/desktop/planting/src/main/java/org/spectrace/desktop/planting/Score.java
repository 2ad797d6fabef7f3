package org.spectrace.desktop.planting;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.step.Output;

/**
 * How one output recovered the bodies of one size. Only their cores count.
 *
 * @param standingOut the share of core traces that the planting made stand out
 * @param found the share that it made stand out or read right
 * @param error the median absolute error; NaN if the output measures something else
 * @param covered the share whose truth lies within the stated uncertainty; NaN if there is none
 */
public record Score(double size, double standingOut, double found, double error, double covered) {
  /** A core has at least this share of its body's greatest size. */
  private static final double CORE = 0.8;

  /** A trace stands out if it lies beyond this share of the traces outside the body. */
  private static final double BACKGROUND = 0.95;

  /** The smallest size to pass has often been lucky, so this leaves 75% in other places. */
  private static final double SHOWN = 0.8;

  /** The error that is promised, as a share of the size. */
  static final double TOLERANCE = 0.3;

  /** The error that passes, which is less for the same reason. */
  private static final double PASSING_ERROR = 0.25;

  public boolean shown() {
    return found >= SHOWN;
  }

  /** Whether it is shown only by reading right, as other beds give such values too. */
  boolean hasLookalikes() {
    return shown() && standingOut < SHOWN;
  }

  public boolean measured() {
    return shown() && error <= PASSING_ERROR * size;
  }

  /** One trace of a core. A value is NaN where the output has none. */
  private record Sample(Trial.Run run, double truth, double value, double control, double doubt) {
    double miss() {
      return Double.isNaN(value) ? truth : Math.abs(value - truth);
    }

    /** Whether the planting made the value right, even if other beds give such values too. */
    boolean readsRight() {
      return miss() <= PASSING_ERROR * truth
          && (Double.isNaN(control) || miss() < Math.abs(control - truth) / 2);
    }
  }

  static Score of(double size, List<Trial.Run> runs, int output) {
    List<Sample> cores = runs.stream().flatMap(run -> coreOf(run, output)).toList();
    Trial.Run any = runs.get(0);
    boolean measures = any.measures(output);
    DoubleUnaryOperator likeness =
        measures ? value -> value : likeness(any.recovered().outputs().get(output), cores);
    int standing = 0;
    int found = 0;
    for (Trial.Run run : runs) {
      HorizonMap truth = run.planted().truth();
      double[] outside =
          sorted(
              truth
                  .horizon()
                  .picked()
                  .filter(trace -> truth.value(0, trace) == 0)
                  .mapToDouble(trace -> run.recovered().value(output, trace))
                  .filter(Double::isFinite)
                  .map(likeness));
      for (Sample core : cores) {
        if (core.run().equals(run)) {
          boolean stands = standsOut(core, likeness, outside);
          standing += stands ? 1 : 0;
          found += stands || (measures && core.readsRight()) ? 1 : 0;
        }
      }
    }
    boolean stated = measures && any.uncertaintyOf(output).isPresent();
    return new Score(
        size,
        (double) standing / cores.size(),
        (double) found / cores.size(),
        measures ? quantile(sorted(cores.stream().mapToDouble(Sample::miss)), 0.5) : Double.NaN,
        stated
            ? (double) cores.stream().filter(core -> core.miss() <= core.doubt()).count()
                / cores.size()
            : Double.NaN);
  }

  private static Stream<Sample> coreOf(Trial.Run run, int output) {
    HorizonMap truth = run.planted().truth();
    double peak =
        truth.horizon().picked().mapToDouble(trace -> truth.value(0, trace)).max().orElseThrow();
    OptionalInt doubt = run.uncertaintyOf(output);
    return truth
        .horizon()
        .picked()
        .filter(trace -> truth.value(0, trace) >= CORE * peak)
        .mapToObj(
            trace ->
                new Sample(
                    run,
                    truth.value(0, trace),
                    run.recovered().value(output, trace),
                    run.control().value(output, trace),
                    doubt.isPresent()
                        ? run.recovered().value(doubt.getAsInt(), trace)
                        : Double.NaN));
  }

  /** An anomaly that the survey mostly had already is no credit to the method. */
  private static boolean standsOut(Sample core, DoubleUnaryOperator likeness, double[] outside) {
    double value = likeness.applyAsDouble(core.value());
    double typical = quantile(outside, 0.5);
    double before = Double.isNaN(core.control()) ? typical : likeness.applyAsDouble(core.control());
    return value > quantile(outside, BACKGROUND) && value - before > (value - typical) / 2;
  }

  /** Turns an output into a number that is high for what the bodies look like in it. */
  private static DoubleUnaryOperator likeness(Output output, List<Sample> cores) {
    double[] values = sorted(cores.stream().mapToDouble(Sample::value));
    if (output.scale() == Output.Scale.ANGLE) {
      double mean =
          Math.atan2(
              Arrays.stream(values).map(Math::toRadians).map(Math::sin).sum(),
              Arrays.stream(values).map(Math::toRadians).map(Math::cos).sum());
      return degrees -> Math.cos(Math.toRadians(degrees) - mean);
    }
    if (output.scale() == Output.Scale.CLASSES) {
      // A class on enough traces to be shown is also their median.
      double usual = quantile(values, 0.5);
      return value -> value == usual ? 1 : 0;
    }
    double change =
        quantile(sorted(cores.stream().mapToDouble(core -> core.value() - core.control())), 0.5);
    return value -> change < 0 ? -value : value;
  }

  private static double[] sorted(DoubleStream values) {
    return values.filter(Double::isFinite).sorted().toArray();
  }

  private static double quantile(double[] sorted, double share) {
    return sorted.length == 0 ? Double.NaN : sorted[(int) (share * sorted.length)];
  }
}
