package org.spectrace.core.step;

import org.spectrace.core.model.Span;

/**
 * Transforms traces on one thread. The engine scales each trace by a power of two so that its peak
 * is near 1, and scales the results back: squares neither overflow nor vanish in single precision.
 */
public interface TransformWorker {
  /**
   * Takes the next trace. The array stays unchanged until the next call.
   *
   * @param span the samples that the coming calls of {@link #compute} will cover
   */
  void load(float[] trace, Span span);

  /**
   * Fills the plane for a block of the loaded span. Index 0 of each row is the block's first
   * sample.
   */
  void compute(Span block, PlaneBuffer plane);
}
