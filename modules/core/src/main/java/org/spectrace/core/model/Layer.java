package org.spectrace.core.model;

/**
 * The interval between two horizons of one volume.
 *
 * @param top the upper horizon
 * @param base the lower one
 */
public record Layer(Horizon top, Horizon base) {
  /** Checks that both belong to the same traces. */
  public Layer {
    if (top.geometry().traceCount() != base.geometry().traceCount()) {
      throw new IllegalArgumentException("The horizons belong to different volumes");
    }
  }

  /** Whether a trace has both picks, with the base not above the top. */
  public boolean has(int trace) {
    return thickness(trace) >= 0;
  }

  /** The time from top to base on a trace, or NaN. */
  public double thickness(int trace) {
    return base.time(trace) - top.time(trace);
  }
}
