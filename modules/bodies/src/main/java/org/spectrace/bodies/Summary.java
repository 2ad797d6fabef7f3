package org.spectrace.bodies;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.step.Output;

/**
 * The statistics of a map in a body. All but the counts are NaN where the map has no answer there.
 *
 * @param count the traces with an answer
 * @param blank the traces without one
 * @param mean the mean; for angles, the mean direction
 * @param deviation the standard deviation about that mean
 * @param least the least value
 * @param p10 the value that a tenth of the traces lie below
 * @param median the median
 * @param p90 the value that nine tenths lie below
 * @param greatest the greatest value
 * @param classes for a map of classes, the share of the traces in each that occurs, from 0 to 1
 */
public record Summary(
    int count,
    int blank,
    double mean,
    double deviation,
    double least,
    double p10,
    double median,
    double p90,
    double greatest,
    Map<String, Double> classes) {
  /** Measures a map on the traces that a body holds. */
  public static Summary of(TraceMap map, Footprint body) {
    double[] values = sorted(body.traces(), map::answer);
    boolean angles = map.output().scale() == Output.Scale.ANGLE;
    double mean = angles ? direction(values) : average(values, value -> value);
    double variance =
        average(
            values,
            value -> Math.pow(angles ? Math.IEEEremainder(value - mean, 360) : value - mean, 2));
    Map<String, Double> classes = new LinkedHashMap<>();
    List<String> legend = map.output().classes();
    for (int i = 0; i < legend.size(); i++) {
      int number = i;
      double share = average(values, value -> value == number ? 1 : 0);
      if (share > 0) {
        classes.put(legend.get(i), share);
      }
    }
    return new Summary(
        values.length,
        (int) body.traces().count() - values.length,
        mean,
        Math.sqrt(variance),
        percentile(values, 0),
        percentile(values, 10),
        percentile(values, 50),
        percentile(values, 90),
        percentile(values, 100),
        classes);
  }

  /** A sentence or two, with values in a unit that may be empty. */
  public String describe(String unit) {
    if (count == 0) {
      return "No value in this body.";
    }
    String traces =
        " On " + count + " traces" + (blank == 0 ? "." : "; " + blank + " more are blank.");
    if (!classes.isEmpty()) {
      return classes.entrySet().stream()
              .map(each -> each.getKey() + " " + Sizes.percent(each.getValue()))
              .collect(Collectors.joining(", ", "", "."))
          + traces;
    }
    return ("Mean " + text(mean) + " " + unit).strip()
        + ", standard deviation "
        + text(deviation)
        + ". Median "
        + text(median)
        + ", with 80% from "
        + text(p10)
        + " to "
        + text(p90)
        + " and all from "
        + text(least)
        + " to "
        + text(greatest)
        + "."
        + traces;
  }

  private static String text(double value) {
    return Numbers.rounded(value, 4);
  }

  static double[] sorted(IntStream traces, IntToDoubleFunction values) {
    return traces.mapToDouble(values).filter(Double::isFinite).sorted().toArray();
  }

  /** Interpolated between ranks, as spreadsheets and NumPy do. */
  static double percentile(double[] sorted, double percent) {
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double rank = percent / 100 * (sorted.length - 1);
    int below = (int) rank;
    return sorted[below] + (rank - below) * (sorted[(int) Math.ceil(rank)] - sorted[below]);
  }

  private static double direction(double[] degrees) {
    return Math.toDegrees(
        Math.atan2(
            average(degrees, angle -> Math.sin(Math.toRadians(angle))),
            average(degrees, angle -> Math.cos(Math.toRadians(angle)))));
  }

  private static double average(double[] values, DoubleUnaryOperator of) {
    return Arrays.stream(values).map(of).average().orElse(Double.NaN);
  }
}
