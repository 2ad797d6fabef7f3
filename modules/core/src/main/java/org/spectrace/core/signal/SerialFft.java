package org.spectrace.core.signal;

import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;

/** FFTs that stay on the caller's thread. */
final class SerialFft {
  static {
    // The engine gives each thread its own traces; a pool within the FFT would only compete.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  private SerialFft() {}

  /** A plan that threads may share. Only a power of two runs without allocating. */
  static DoubleFFT_1D of(int size) {
    return new DoubleFFT_1D(size);
  }

  /** Multiplies complex numbers, held as real and imaginary pairs, from an array index on. */
  static void multiply(double[] spectrum, double[] response, int from) {
    for (int k = from; k < spectrum.length; k += 2) {
      double real = spectrum[k] * response[k] - spectrum[k + 1] * response[k + 1];
      spectrum[k + 1] = spectrum[k] * response[k + 1] + spectrum[k + 1] * response[k];
      spectrum[k] = real;
    }
  }
}
