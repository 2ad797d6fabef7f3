package org.spectrace.core.signal;

import java.util.function.BiConsumer;
import java.util.function.Supplier;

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
  private final Supplier<BiConsumer<float[], float[]>> workers;

  /** Designs the transform for traces of {@code count} samples, at least 1. */
  public AnalyticTrace(int count) {
    this(count, Kernels.vectorised());
  }

  AnalyticTrace(int count, boolean vectorised) {
    workers =
        vectorised && VectorHilbert.fits()
            ? new VectorHilbert(count)::newWorker
            : new PlainHilbert(count)::newWorker;
  }

  static double tap(int lag) {
    return lag % 2 == 0 ? 0 : 2 / (Math.PI * lag);
  }

  /** The buffers for one thread. */
  public Worker newWorker() {
    return new Worker();
  }

  /** Transforms traces on one thread. */
  public final class Worker {
    private final BiConsumer<float[], float[]> hilbert = workers.get();

    private Worker() {}

    /**
     * Sets the imaginary part of the analytic trace; the real part is the trace itself. The first
     * {@code count} samples of each array are used.
     */
    public void quadrature(float[] trace, float[] quadrature) {
      hilbert.accept(trace, quadrature);
    }
  }
}
