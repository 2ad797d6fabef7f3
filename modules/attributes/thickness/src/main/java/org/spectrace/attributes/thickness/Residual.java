package org.spectrace.attributes.thickness;

import java.util.Arrays;
import org.spectrace.core.model.Range;
import org.spectrace.core.wavelet.Wavelet;

/** What a bed leaves of the trace about it, on one thread. Times are in samples. */
final class Residual {
  /** The window runs this many periods past the wavelet's body: for a Ricker, to one period. */
  private static final double PAD_PERIODS = 0.4;

  /** Two times and two strengths are fitted. */
  private static final int UNKNOWNS = 4;

  private final Wavelet wavelet;
  private final Range body;
  private final double above;
  private final double below;
  private final double[] overlaps;
  private final double coherence;
  private final double[] left;
  private int first;
  private int count;
  private double energy;
  private double total;

  Residual(PairModel model) {
    wavelet = model.wavelet();
    body = wavelet.body();
    above = Math.max(-wavelet.reach(), body.from() - PAD_PERIODS * wavelet.period());
    below = Math.min(wavelet.reach(), body.to() + PAD_PERIODS * wavelet.period());
    left = new double[(int) (below - above + model.thickest() * model.step()) + 3];
    overlaps = new double[(int) Math.min(left.length, 1.5 * wavelet.period() + 1)];
    Arrays.setAll(overlaps, lag -> model.overlap(lag / model.step()));
    coherence = 2 * Arrays.stream(overlaps).map(overlap -> overlap * overlap).sum() - 1;
  }

  /** Takes a bed from the trace, which is zero beyond its ends. */
  void measure(float[] trace, Bed bed) {
    first = (int) Math.ceil(bed.top() + above);
    count = (int) Math.floor(bed.base() + below) + 1 - first;
    energy = 0;
    total = 0;
    for (int i = 0; i < count; i++) {
      int sample = first + i;
      double value = sample < 0 || sample >= trace.length ? 0 : trace[sample];
      left[i] = value - bed.response(wavelet, sample);
      energy += left[i] * left[i];
      total += value * value;
    }
  }

  /** Whether the body of a bed's response lies within a trace of so many samples. */
  boolean isWithin(Bed bed, int samples) {
    return bed.top() + body.from() >= 0 && bed.base() + body.to() <= samples - 1;
  }

  /** The most samples that a window holds. */
  int capacity() {
    return left.length;
  }

  /** The window's first sample, which may lie outside the trace. */
  int first() {
    return first;
  }

  int count() {
    return count;
  }

  /** What is left so many samples into the window. */
  double at(int index) {
    return left[index];
  }

  double energy() {
    return energy;
  }

  double misfit() {
    return energy < total ? energy / total : 1;
  }

  /**
   * The variance of the white noise that would disturb the fit as much. Other reflections share the
   * wavelet's band, where only one sample in {@code coherence} is independent, so they count for
   * more than their energy.
   */
  double noise() {
    double inBand = energy;
    for (int lag = 1; lag < overlaps.length; lag++) {
      double sum = 0;
      for (int i = lag; i < count; i++) {
        sum += left[i] * left[i - lag];
      }
      inBand += 2 * overlaps[lag] * sum;
    }
    return Math.max(
        energy / Math.max(1, count - UNKNOWNS),
        inBand / Math.max(1 + count / 3.0, count - UNKNOWNS * coherence));
  }
}
