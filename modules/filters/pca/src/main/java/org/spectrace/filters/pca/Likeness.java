package org.spectrace.filters.pca;

import java.util.Arrays;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.Smoother;

/**
 * Keeps what lies beyond a fault out of a flattened window. Noise makes every trace differ from the
 * centre about as much as the adjacent ones do. A stretch that differs much more is other geology,
 * and gives way to the mean of the traces that are alike there.
 */
final class Likeness {
  /** A stretch counts fully up to this misfit, over that of the likest adjacent trace. */
  private static final float ALIKE = 2;

  /** From this misfit it does not count at all. */
  private static final float UNLIKE = 4;

  /** A misfit a sample, of a trace's energy of 1, that is only rounding. */
  private static final float NOTHING = 1e-14f;

  private final Steering steering;
  private final Smoother comparison;
  private final float[][] flat;
  private final boolean[] present;

  /** For each trace its misfit, and then how far it counts, from 0 to 1. */
  private final float[][] shares;

  /** 0 where the centre is muted, and 1 elsewhere. */
  private final float[] unmuted;

  private final float[] squares;
  private final float[] smoothed;
  private final float[] noise;
  private final float[] mean;
  private final float[] total;

  /** Works on the traces in {@code flat} that are present at the time. */
  Likeness(Steering steering, float[][] flat, boolean[] present) {
    this.steering = steering;
    this.flat = flat;
    this.present = present;
    comparison = steering.comparison();
    shares = new float[flat.length][steering.samples()];
    unmuted = new float[steering.samples()];
    squares = steering.newRow();
    smoothed = steering.newRow();
    noise = new float[steering.samples()];
    mean = new float[steering.samples()];
    total = new float[steering.samples()];
  }

  /** Replaces the unlike stretches. The adjacent traces are the nearest live ones, or −1. */
  void mend(int centre, int... adjacent) {
    Arrays.fill(unmuted, 1);
    Mute.restore(flat[centre], new Span(0, unmuted.length), unmuted);
    for (int trace = 0; trace < flat.length; trace++) {
      if (present[trace] && trace != centre) {
        misfit(flat[centre], flat[trace], shares[trace]);
      }
    }
    Arrays.fill(noise, Float.MAX_VALUE);
    for (int trace : adjacent) {
      if (trace >= 0) {
        lowerNoiseTo(shares[trace]);
      }
    }
    System.arraycopy(flat[centre], 0, mean, 0, mean.length);
    Arrays.fill(total, 1);
    for (int trace = 0; trace < flat.length; trace++) {
      if (present[trace] && trace != centre) {
        weigh(flat[trace], shares[trace]);
      }
    }
    for (int i = 0; i < mean.length; i++) {
      mean[i] /= total[i];
    }
    for (int trace = 0; trace < flat.length; trace++) {
      if (present[trace] && trace != centre) {
        replace(flat[trace], shares[trace]);
      }
    }
  }

  private void misfit(float[] own, float[] other, float[] misfit) {
    int top = steering.top();
    for (int i = 0; i < own.length; i++) {
      float difference = unmuted[i] * (own[i] - other[i]);
      squares[top + i] = difference * difference;
    }
    comparison.apply(squares, top, top + own.length, smoothed);
    System.arraycopy(smoothed, top, misfit, 0, own.length);
  }

  private void lowerNoiseTo(float[] misfit) {
    for (int i = 0; i < noise.length; i++) {
      noise[i] = Math.min(noise[i], misfit[i] + NOTHING);
    }
  }

  private void weigh(float[] values, float[] share) {
    for (int i = 0; i < share.length; i++) {
      share[i] = Math.max(0f, Math.min(1f, (UNLIKE - share[i] / noise[i]) / (UNLIKE - ALIKE)));
    }
    for (int i = 0; i < share.length; i++) {
      // A path that is in a mute, or has left the trace, has nothing to say.
      if (values[i] == 0 || unmuted[i] == 0) {
        share[i] = 0;
      }
    }
    for (int i = 0; i < share.length; i++) {
      mean[i] += share[i] * values[i];
      total[i] += share[i];
    }
  }

  private void replace(float[] values, float[] share) {
    for (int i = 0; i < values.length; i++) {
      values[i] = mean[i] + share[i] * (values[i] - mean[i]);
    }
  }
}
