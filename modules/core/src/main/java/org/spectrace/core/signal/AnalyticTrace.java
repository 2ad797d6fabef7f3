package org.spectrace.core.signal;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The analytic trace d + iq, whose quadrature q is the Hilbert transform of d: a cosine's is the
 * sine.
 *
 * <p>q is the trace, with zeros beyond its ends, convolved with the whole of the ideal filter:
 * 2/(πn) at odd lags n and 0 at even ones. Nothing wraps from one end to the other, and every
 * sample depends on the whole trace. The sum is taken in double precision, so the error is the
 * result's rounding to a float plus about 1e-15 of the trace's peak. The filter's tails reach into
 * a mute; only a dead trace gives exact zeros.
 */
public final class AnalyticTrace {
  private final int count;
  private final DoubleFFT_1D fft;
  private final double[] response;

  /** Designs the transform for traces of {@code count} samples, at least 1. */
  public AnalyticTrace(int count) {
    this.count = count;
    // Odd taps link even samples to odd ones only. So pairs of samples go in as complex numbers,
    // and one convolution of half the length, with the odd taps, serves both.
    int size = 2 * Integer.highestOneBit(Math.max(1, count - 1));
    fft = SerialFft.of(size);
    response = new double[2 * size];
    for (int lag = -size / 2; lag < size / 2; lag++) {
      response[2 * Math.floorMod(lag, size)] = 2 / (Math.PI * (2 * lag + 1)) / size;
    }
    fft.complexForward(response);
  }

  /** The buffers for one thread. */
  public Worker newWorker() {
    return new Worker();
  }

  /** Transforms traces on one thread. */
  public final class Worker {
    private final double[] pairs = new double[response.length];

    private Worker() {}

    /**
     * Sets the imaginary part of the analytic trace; the real part is the trace itself. The first
     * {@code count} samples of each array are used.
     */
    public void quadrature(float[] trace, float[] quadrature) {
      for (int i = 0; i < count; i++) {
        pairs[i] = trace[i];
      }
      Arrays.fill(pairs, count, pairs.length, 0);
      fft.complexForward(pairs);
      SerialFft.multiply(pairs, response, 0);
      fft.complexInverse(pairs, false);
      // The taps were centred on lag 1, so the result is one sample early.
      quadrature[0] = Floats.saturated(pairs[pairs.length - 1]);
      for (int i = 1; i < count; i++) {
        quadrature[i] = Floats.saturated(pairs[i - 1]);
      }
    }
  }
}
