package org.spectrace.attributes.channelthickness;

import java.util.Arrays;
import java.util.List;
import org.spectrace.core.step.MapInput;

/**
 * Predicts the bedding on a trace from the trace before it. Bedding is a wide lateral mean, and a
 * departure from that which fades from trace to trace and may dip against the horizon.
 */
final class Bedding {
  /** The radius of the lateral mean, in traces. */
  static final int RADIUS = 40;

  /** With more, the fit would see only the channel's flanks and drift between them. */
  private static final double MOST_MEMORY = 0.8;

  /** Keeps the dip small where the bedding is weak, in squared slopes of the scaled data. */
  private static final double DIP_DAMPING = 0.1;

  private static final double LEAST_DEPARTURE = 0.02;

  private final float[][] data;
  private final Channel channel;
  private final float[][] mean;
  private final float memory;
  private final double leastSlopeEnergy;

  Bedding(
      Flattened flat,
      SurveyGrid grid,
      List<int[]> runs,
      Channel channel,
      FitWindow window,
      MapInput threads) {
    this.data = flat.values();
    this.channel = channel;
    mean = new float[window.length()][];
    double[] weights = new double[data.length];
    Arrays.fill(weights, 1);
    average(flat, grid, weights, threads);
    // Until the channel is known, it is kept out of the mean by weighting odd traces down.
    for (int pass = 0; pass < 2 && channel.fill().contrast() == 0; pass++) {
      flat.traces().forEach(trace -> weights[trace] = 1 / (departure(trace) + LEAST_DEPARTURE));
      average(flat, grid, weights, threads);
    }
    memory = (float) Math.max(0, Math.min(MOST_MEMORY, neighbourCorrelation(runs)));
    double slope = 2 * Math.PI * window.stride() / window.period();
    leastSlopeEnergy = DIP_DAMPING * window.length() * slope * slope / 2;
  }

  private void average(Flattened flat, SurveyGrid grid, double[] weights, MapInput threads) {
    double[] totals = grid.blur(trace -> weights[trace], RADIUS);
    threads.forEach(
        mean.length,
        index -> {
          double[] sums = grid.blur(trace -> weights[trace] * at(trace, index), RADIUS);
          mean[index] = new float[sums.length];
          flat.traces()
              .forEach(trace -> mean[index][trace] = (float) (sums[trace] / totals[trace]));
        });
  }

  /** The mean square by which a trace differs from the lateral mean. */
  private double departure(int trace) {
    double sum = 0;
    for (int k = 0; k < mean.length; k++) {
      sum += Math.pow(at(trace, k) - mean[k][trace], 2);
    }
    return sum / mean.length;
  }

  /** The share of a trace's departure from the mean that the next trace keeps. */
  float memory() {
    return memory;
  }

  /** What the trace before does not predict of a trace in a run, the channel's change included. */
  float[] surprise(int[] run, int position) {
    int trace = run[position];
    float[] surprise = new float[mean.length];
    for (int k = 0; k < surprise.length; k++) {
      surprise[k] = data[trace][k] - mean[k][trace];
    }
    if (position > 0) {
      int before = run[position - 1];
      float[] dip = changeByDip(before, trace);
      for (int k = 0; k < surprise.length; k++) {
        surprise[k] -= memory * (data[before][k] - mean[k][before] + dip[k]);
      }
    }
    return surprise;
  }

  /** What is left of a surprise without the channel. */
  float[] residual(int[] run, int position, float[] surprise) {
    float[] residual = surprise.clone();
    for (int k = 0; k < residual.length; k++) {
      residual[k] -= channel.at(run[position], k);
      if (position > 0) {
        residual[k] += memory * channel.at(run[position - 1], k);
      }
    }
    return residual;
  }

  /** The part of the change between two traces that one small time shift explains. */
  private float[] changeByDip(int before, int trace) {
    float[] middle = new float[mean.length];
    float[] change = new float[mean.length];
    for (int k = 0; k < middle.length; k++) {
      change[k] = at(trace, k) - at(before, k);
      middle[k] = at(trace, k) - change[k] / 2;
    }
    float[] slope = new float[middle.length];
    double match = 0;
    double energy = leastSlopeEnergy;
    for (int k = 1; k < slope.length - 1; k++) {
      slope[k] = (middle[k + 1] - middle[k - 1]) / 2;
      match += slope[k] * change[k];
      energy += slope[k] * slope[k];
    }
    for (int k = 0; k < slope.length; k++) {
      slope[k] *= (float) (match / energy);
    }
    return slope;
  }

  private double neighbourCorrelation(List<int[]> runs) {
    double shared = 0;
    double energy = Double.MIN_NORMAL;
    for (int[] run : runs) {
      for (int i = 1; i < run.length; i++) {
        for (int k = 0; k < mean.length; k++) {
          double here = at(run[i], k) - mean[k][run[i]];
          shared += here * (at(run[i - 1], k) - mean[k][run[i - 1]]);
          energy += here * here;
        }
      }
    }
    return shared / energy;
  }

  private float at(int trace, int index) {
    return data[trace][index] - channel.at(trace, index);
  }
}
