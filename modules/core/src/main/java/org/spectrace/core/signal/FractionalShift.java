package org.spectrace.core.signal;

import org.spectrace.core.model.Span;

/**
 * Reads a trace between its samples, with a Blackman-windowed sinc of 16 taps that sees zeros
 * beyond the ends. Up to 0.6 of Nyquist the error is under 1e-3 of a tone's amplitude.
 */
public final class FractionalShift {
  /** How many samples are read on each side. */
  public static final int REACH = 8;

  private final double fraction;
  private final float[] taps = new float[2 * REACH + 1];

  /** A shift that reads {@code fraction} of a sample later, from −1 to 1. */
  public FractionalShift(double fraction) {
    this.fraction = fraction;
    for (int lag = -REACH; lag <= REACH; lag++) {
      taps[lag + REACH] = (float) weight(lag - fraction);
    }
  }

  private static double weight(double distance) {
    if (distance == Math.rint(distance) || Math.abs(distance) > REACH) {
      return distance == 0 ? 1 : 0;
    }
    return Math.sin(Math.PI * distance)
        / (Math.PI * distance)
        * Taper.BLACKMAN.at(distance / REACH);
  }

  /** How much later it reads, in samples. */
  public double fraction() {
    return fraction;
  }

  /** Sets {@code shifted[i]} to the trace at {@code i + fraction}, for each sample of the span. */
  public void apply(float[] trace, Span span, float[] shifted) {
    for (int i = span.from(); i < span.to(); i++) {
      float sum = 0;
      for (int n = Math.max(0, i - REACH); n <= Math.min(trace.length - 1, i + REACH); n++) {
        sum += taps[n - i + REACH] * trace[n];
      }
      shifted[i] = sum;
    }
  }
}
