package org.spectrace.core.signal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.jtransforms.fft.DoubleFFT_1D;

/** out[t] = Σ taps[n] signal[t + n] in double precision, summed or by FFT, whichever is faster. */
final class Correlation {
  private static final int MOST_SUMMED_TAPS = 256;

  private final double[] taps;
  private final int size;
  private final @Nullable DoubleFFT_1D fft;
  private final double[] response;

  /** Designed for at most {@code count} outputs at a time. */
  Correlation(double[] taps, int count) {
    this.taps = taps.clone();
    int read = count + taps.length - 1;
    if (taps.length <= MOST_SUMMED_TAPS) {
      size = Kernels.padded(read);
      fft = null;
      response = new double[0];
      return;
    }
    size = 2 * Integer.highestOneBit(read - 1);
    fft = SerialFft.of(size);
    response = new double[size];
    for (int n = 0; n < taps.length; n++) {
      response[Math.floorMod(-n, size)] = taps[n];
    }
    fft.realForward(response);
  }

  /** Whether an FFT is used, whose cost and rounding depend on the whole signal. */
  boolean byFft() {
    return fft != null;
  }

  /** An array of the length that {@link #apply} needs. */
  double[] newSignal() {
    return new double[size];
  }

  /** Replaces the first {@code length} samples by the result, and spoils the rest. */
  void apply(double[] signal, int length) {
    if (fft != null) {
      Arrays.fill(signal, length + taps.length - 1, size, 0);
      fft.realForward(signal);
      // The first pair is two real numbers: the values at 0 and at Nyquist.
      signal[0] *= response[0];
      signal[1] *= response[1];
      SerialFft.multiply(signal, response, 2);
      fft.realInverse(signal, true);
    } else if (Kernels.vectorised()) {
      VectorCorrelation.sum(signal, length, taps);
    } else {
      sum(signal, length, taps);
    }
  }

  static void sum(double[] signal, int length, double[] taps) {
    for (int t = 0; t < length; t++) {
      double total = 0;
      for (int n = 0; n < taps.length; n++) {
        total += taps[n] * signal[t + n];
      }
      signal[t] = total;
    }
  }
}
