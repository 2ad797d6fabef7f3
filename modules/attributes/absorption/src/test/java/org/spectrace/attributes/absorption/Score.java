package org.spectrace.attributes.absorption;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spectrace.core.horizon.HorizonMap;

/**
 * A map against the truth, on the traces that have a value.
 *
 * @param size the mean loss found where the planted one is at its full strength, over that
 * @param covered the share of traces whose truth is within the uncertainty
 * @param coveredInside the same where something was planted
 * @param found the share at full strength whose loss exceeds its uncertainty
 * @param falseAlarms the same share where nothing was planted
 * @param uncertainty the median, in ms
 */
record Score(
    double correlation,
    double size,
    double covered,
    double coveredInside,
    double found,
    double falseAlarms,
    double uncertainty) {

  static Score of(HorizonMap map, double[] truth) {
    int[] known =
        IntStream.range(0, truth.length).filter(t -> !Float.isNaN(map.value(0, t))).toArray();
    assertThat(known.length).as("traces with a value").isGreaterThan(truth.length * 9 / 10);
    double full = Arrays.stream(truth).max().orElseThrow();
    IntPredicate all = trace -> true;
    IntPredicate strongest = trace -> truth[trace] > 0.95 * full;
    IntToDoubleFunction loss = trace -> map.value(0, trace);
    IntToDoubleFunction within =
        t -> Math.abs(map.value(0, t) - truth[t]) <= map.value(1, t) ? 1 : 0;
    IntToDoubleFunction alarm = trace -> map.value(0, trace) > map.value(1, trace) ? 1 : 0;
    double meanLoss = mean(known, all, loss);
    double meanTruth = mean(known, all, trace -> truth[trace]);
    double correlation =
        mean(known, all, t -> (map.value(0, t) - meanLoss) * (truth[t] - meanTruth))
            / Math.sqrt(
                mean(known, all, t -> Math.pow(map.value(0, t) - meanLoss, 2))
                    * mean(known, all, t -> Math.pow(truth[t] - meanTruth, 2)));
    return new Score(
        correlation,
        mean(known, strongest, loss) / full,
        mean(known, all, within),
        mean(known, trace -> truth[trace] > 0, within),
        mean(known, strongest, alarm),
        mean(known, trace -> truth[trace] == 0, alarm),
        median(Arrays.stream(known).mapToDouble(trace -> map.value(1, trace))));
  }

  /** The median correlation, size and uncertainty of some cases, and the mean of each share. */
  static Score over(String name, List<Score> cases) {
    Score all =
        new Score(
            median(cases.stream().mapToDouble(Score::correlation)),
            median(cases.stream().mapToDouble(Score::size)),
            mean(cases, Score::covered),
            mean(cases, Score::coveredInside),
            mean(cases, Score::found),
            mean(cases, Score::falseAlarms),
            median(cases.stream().mapToDouble(Score::uncertainty)));
    System.out.println(name + ": " + all);
    return all;
  }

  private static double mean(List<Score> cases, ToDoubleFunction<Score> share) {
    return cases.stream().mapToDouble(share).average().orElseThrow();
  }

  private static double mean(int[] traces, IntPredicate which, IntToDoubleFunction value) {
    return Arrays.stream(traces).filter(which).mapToDouble(value).average().orElse(Double.NaN);
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
