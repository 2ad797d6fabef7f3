package org.spectrace.attributes.channelthickness;

import java.util.Arrays;

/** One guess at the channel. */
final class Channel {
  /**
   * What the whole channel shares.
   *
   * @param contrast the strength of its top, over the data's rms
   * @param shift how far its top lies below the horizon
   */
  record Fill(double contrast, double shift) {}

  private final int[] states;
  private final Fill fill;
  private final double[] gains;
  private final float[][] responses;

  Channel(int[] states, Fill fill, double[] gains, float[][] responses) {
    this.states = states;
    this.fill = fill;
    this.gains = gains;
    this.responses = responses;
  }

  /** Its thickness on each trace, in the window's steps. */
  int[] states() {
    return states;
  }

  /** What all traces share. */
  Fill fill() {
    return fill;
  }

  /** On each trace, its contrast over the shared one. */
  double[] gains() {
    return gains;
  }

  float[][] responses() {
    return responses;
  }

  static Channel none(int traces, FitWindow window) {
    double[] gains = new double[traces];
    Arrays.fill(gains, 1);
    return new Channel(new int[traces], new Fill(0, 0), gains, window.responses(0));
  }

  double contrast(int trace) {
    return fill.contrast() * gains[trace];
  }

  /** What it adds to one value of a flattened trace. */
  float at(int trace, int index) {
    return (float) (contrast(trace) * responses[states[trace]][index]);
  }
}
