package org.spectrace.transforms.wvd;

import java.util.Arrays;
import org.spectrace.core.signal.AnalyticTrace;
import org.spectrace.core.signal.Kernels;

/** The products z(t + n) z*(t − n) of one analytic trace at a time, for a few samples t at once. */
final class LagProducts {
  /** The most samples in one call: few, so that the products of every lag stay in the cache. */
  static final int SAMPLES = 32;

  private final AnalyticTrace.Worker analytic;
  private final int lags;
  private final float[] quadrature;
  private final float[][] rows;
  private float[] trace = {};

  /** The first sample after any top mute, and the last before any bottom one. */
  private int firstLive;

  private int lastLive;

  LagProducts(AnalyticTrace analytic, int count, int lags) {
    this.analytic = analytic.newWorker();
    this.lags = lags;
    quadrature = new float[count];
    rows = new float[2 * lags][Kernels.padded(SAMPLES)];
  }

  /**
   * Takes the next trace. The Hilbert transform leaks into mutes; it is cleared from those at the
   * ends and from any as long as the lag window, so that they have no energy.
   */
  void load(float[] next) {
    trace = next;
    analytic.quadrature(trace, quadrature);
    firstLive = quadrature.length;
    lastLive = -1;
    for (int t = 0; t < quadrature.length; t++) {
      if (trace[t] != 0) {
        if (t - lastLive > 2 * (lags - 1)) {
          Arrays.fill(quadrature, lastLive + 1, t, 0);
        }
        firstLive = Math.min(firstLive, t);
        lastLive = t;
      }
    }
  }

  /** The real and the imaginary part for lag 0, then for lag 1 and so on, each along time. */
  float[][] rows() {
    return rows;
  }

  /**
   * Fills the rows for {@code length} samples from {@code start}, which may lie outside the trace.
   *
   * @return how many rows were filled; the products in the rest are all zero
   */
  int compute(int start, int length) {
    int lag = 0;
    for (; lag < lags; lag++) {
      int from = Math.max(0, firstLive + lag - start);
      int to = Math.min(length, lastLive + 1 - lag - start);
      if (from >= to) {
        break;
      }
      float[] real = rows[2 * lag];
      float[] imaginary = rows[2 * lag + 1];
      if (to - from < length) {
        Arrays.fill(real, 0, length, 0);
        Arrays.fill(imaginary, 0, length, 0);
      }
      for (int i = from; i < to; i++) {
        int later = start + i + lag;
        int earlier = start + i - lag;
        real[i] = trace[later] * trace[earlier] + quadrature[later] * quadrature[earlier];
        imaginary[i] = quadrature[later] * trace[earlier] - trace[later] * quadrature[earlier];
      }
    }
    return 2 * lag;
  }
}
