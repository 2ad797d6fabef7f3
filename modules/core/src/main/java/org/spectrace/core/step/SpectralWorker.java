package org.spectrace.core.step;

import org.spectrace.core.model.Span;

/** Computes from a time-frequency plane on one thread, and may keep buffers between calls. */
@FunctionalInterface
public interface SpectralWorker {
  /**
   * Sets {@code outputs[k][sample]} for every output and every sample of the span. A trace comes in
   * several spans, so that the plane stays in the processor's cache.
   */
  void compute(Plane plane, Span span, float[][] outputs);
}
