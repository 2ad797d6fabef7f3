package org.spectrace.attributes.channelthickness;

import static org.spectrace.attributes.channelthickness.ChannelThickness.CONTRAST;
import static org.spectrace.attributes.channelthickness.ChannelThickness.THICKNESS;
import static org.spectrace.attributes.channelthickness.ChannelThickness.UNCERTAINTY;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.spectrace.core.horizon.HorizonMap;

/**
 * A map against the truth. Times are in ms.
 *
 * @param error the median where the channel is 6 ms or more
 * @param falseShare the share of the traces outside that show a channel
 * @param sureFalseShare the share of them that show one with an uncertainty under 40%
 * @param covered the share of the channel's traces whose truth is within the uncertainty
 * @param uncertainty the median on those traces
 * @param contrast the median on those traces
 */
record Score(
    double error,
    double falseShare,
    double sureFalseShare,
    double covered,
    double uncertainty,
    double contrast) {
  static Score of(HorizonMap map, double[] truth) {
    int[] inside = IntStream.range(0, truth.length).filter(trace -> truth[trace] > 0).toArray();
    int[] outside = IntStream.range(0, truth.length).filter(trace -> truth[trace] == 0).toArray();
    IntToDoubleFunction error = trace -> Math.abs(map.value(THICKNESS, trace) - truth[trace]);
    return new Score(
        median(Arrays.stream(inside).filter(trace -> truth[trace] >= 6).mapToDouble(error)),
        share(outside, trace -> map.value(THICKNESS, trace) != 0),
        share(outside, trace -> map.value(UNCERTAINTY, trace) < 0.4 * map.value(THICKNESS, trace)),
        share(inside, trace -> error.applyAsDouble(trace) <= map.value(UNCERTAINTY, trace)),
        median(Arrays.stream(inside).mapToDouble(trace -> map.value(UNCERTAINTY, trace))),
        median(Arrays.stream(inside).mapToDouble(trace -> map.value(CONTRAST, trace))));
  }

  /** Prints and returns the middle error, uncertainty and contrast, and the mean shares. */
  static Score over(String name, List<Score> scores) {
    Score all =
        new Score(
            median(scores.stream().mapToDouble(Score::error)),
            scores.stream().mapToDouble(Score::falseShare).average().orElseThrow(),
            scores.stream().mapToDouble(Score::sureFalseShare).average().orElseThrow(),
            scores.stream().mapToDouble(Score::covered).average().orElseThrow(),
            median(scores.stream().mapToDouble(Score::uncertainty)),
            median(scores.stream().mapToDouble(Score::contrast)));
    System.out.printf(
        Locale.ROOT,
        "%s: error %.1f ms, false %.1f%% (sure %.1f%%), covered %.0f%%, uncertainty %.1f ms%n",
        name,
        all.error,
        100 * all.falseShare,
        100 * all.sureFalseShare,
        100 * all.covered,
        all.uncertainty);
    return all;
  }

  private static double share(int[] traces, IntPredicate test) {
    return Arrays.stream(traces).filter(test).count() / (double) traces.length;
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int count = sorted.length;
    return count == 0 ? Double.NaN : (sorted[count / 2] + sorted[(count - 1) / 2]) / 2;
  }
}
