package org.spectrace.filters.pca;

import org.spectrace.core.model.Span;

/**
 * Time gates that overlap by half, evenly spread from the first sample to the last, with Hann
 * tapers that add up to 1. They do not move with what is requested.
 *
 * @param samples the length of the trace
 * @param count how many gates; a single one covers the trace and has no taper
 */
record Gates(int samples, int count) {
  static final int FEWEST_SAMPLES = 8;

  /** Gates of about {@code length} samples. */
  static Gates of(int samples, double length) {
    return new Gates(
        samples, length >= samples ? 1 : 1 + (int) Math.round(2 * (samples - 1) / length));
  }

  /** The most samples in a gate. */
  int longest() {
    return count == 1 ? samples : Math.min(samples, (int) (2 * spacing()) + 2);
  }

  /** The samples of a gate. */
  Span span(int gate) {
    if (count == 1) {
      return new Span(0, samples);
    }
    long last = samples - 1L;
    int from = gate == 0 ? 0 : (int) ((gate - 1) * last / (count - 1)) + 1;
    int to = (int) (((gate + 1) * last + count - 2) / (count - 1));
    return new Span(from, gate == count - 1 ? samples : to);
  }

  /** The weight of each sample of a gate. */
  double[] taper(int gate) {
    Span span = span(gate);
    double[] taper = new double[span.length()];
    for (int i = 0; i < taper.length; i++) {
      double offset = count == 1 ? 0 : (span.from() + i) / spacing() - gate;
      taper[i] = 0.5 + 0.5 * StrictMath.cos(Math.PI * offset);
    }
    return taper;
  }

  private double spacing() {
    return (samples - 1.0) / (count - 1);
  }
}
