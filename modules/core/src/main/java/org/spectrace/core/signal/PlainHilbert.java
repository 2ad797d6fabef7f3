package org.spectrace.core.signal;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jtransforms.fft.DoubleFFT_1D;

/** The quadrature of an {@link AnalyticTrace} without the Vector API. */
final class PlainHilbert {
  private final int count;
  private final DoubleFFT_1D fft;
  private final double[] response;

  PlainHilbert(int count) {
    this.count = count;
    // Odd taps link even samples to odd ones only. So pairs of samples go in as complex numbers,
    // and one convolution of half the length, with the odd taps, serves both.
    int size = 2 * Integer.highestOneBit(Math.max(1, count - 1));
    fft = SerialFft.of(size);
    response = new double[2 * size];
    for (int lag = -size / 2; lag < size / 2; lag++) {
      response[2 * Math.floorMod(lag, size)] = AnalyticTrace.tap(2 * lag + 1) / size;
    }
    fft.complexForward(response);
  }

  /** From a trace to its quadrature, on one thread. */
  BiConsumer<float[], float[]> newWorker() {
    double[] pairs = new double[response.length];
    return (trace, quadrature) -> {
      Precision.widen(trace, 0, pairs, 0, count);
      Arrays.fill(pairs, count, pairs.length, 0);
      fft.complexForward(pairs);
      SerialFft.multiply(pairs, response, 0);
      fft.complexInverse(pairs, false);
      // The taps were centred on lag 1, so the result is one sample early.
      quadrature[0] = Floats.saturated(pairs[pairs.length - 1]);
      Precision.narrow(pairs, 0, quadrature, 1, count - 1);
    };
  }
}
