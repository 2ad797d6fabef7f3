package org.spectrace.core.step;

import org.spectrace.core.model.Span;

/** Computes from traces on one thread, and may keep buffers between calls. */
@FunctionalInterface
public interface TraceWorker {
  /** Sets {@code outputs[k][sample]} for every output and every sample of the span. */
  void compute(Neighbourhood input, Span span, float[][] outputs);
}
