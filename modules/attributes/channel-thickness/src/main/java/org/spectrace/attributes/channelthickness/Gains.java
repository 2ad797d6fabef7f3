package org.spectrace.attributes.channelthickness;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.spectrace.core.step.MapInput;

/** Lets the contrast vary slowly along a channel, and from one channel to the next. */
final class Gains {
  /** The distance over which the contrast is averaged, in traces. */
  private static final int RADIUS = 15;

  /** How strongly it is held to the shared contrast, as a share of a usual channel's evidence. */
  private static final double HOLD = 0.6;

  private static final double WIDEST_RATIO = 2;

  private Gains() {}

  /** On each trace, the least-squares contrast about it over the shared one. */
  static double[] fit(
      SurveyGrid grid,
      List<List<int[]>> directions,
      Channel channel,
      Bedding bedding,
      Whitening whitening,
      MapInput threads) {
    int[] states = channel.states();
    double[] matches = new double[states.length];
    double[] energies = new double[states.length];
    for (List<int[]> runs : directions.subList(0, Math.min(2, directions.size()))) {
      threads.forEach(
          runs.size(),
          index -> {
            int[] run = runs.get(index);
            Evidence evidence = Evidence.of(run, bedding, whitening);
            for (int i = 1; i < run.length; i++) {
              if (states[run[i]] > 0 || states[run[i - 1]] > 0) {
                float[] change = change(channel, run[i - 1], run[i], bedding.memory());
                float[] weighed = whitening.weigh(change);
                double weight = evidence.weights()[i];
                matches[run[i]] += weight * Whitening.dot(weighed, evidence.surprises()[i]);
                energies[run[i]] += weight * Whitening.dot(weighed, change);
              }
            }
          });
    }
    double[] match = grid.blur(trace -> matches[trace], RADIUS);
    double[] energy = grid.blur(trace -> energies[trace], RADIUS);
    double usual =
        IntStream.range(0, states.length)
            .filter(trace -> states[trace] > 0)
            .mapToDouble(trace -> energy[trace])
            .average()
            .orElse(1);
    double hold = HOLD * usual + Double.MIN_NORMAL;
    double[] gains = new double[states.length];
    Arrays.setAll(
        gains,
        trace ->
            Math.max(
                1 / WIDEST_RATIO,
                Math.min(WIDEST_RATIO, (match[trace] + hold) / (energy[trace] + hold))));
    return gains;
  }

  private static float[] change(Channel channel, int before, int trace, float memory) {
    float[] change = channel.responses()[channel.states()[trace]].clone();
    float[] last = channel.responses()[channel.states()[before]];
    for (int k = 0; k < change.length; k++) {
      change[k] = (float) (channel.fill().contrast() * (change[k] - memory * last[k]));
    }
    return change;
  }
}
