package org.spectrace.core.model;

import java.util.concurrent.CancellationException;

/** Watches long work, and may stop it. */
@FunctionalInterface
public interface Progress {
  /** Shows nothing and never cancels. */
  Progress NONE = (done, total) -> {};

  /** Hears that {@code done} of {@code total} traces are finished. Called often, on any thread. */
  void report(long done, long total);

  /** Whether the work should stop. It then ends with a {@link CancellationException}. */
  default boolean cancelled() {
    return false;
  }

  /** Reports, then throws {@link CancellationException} if the work should stop. */
  default void checkpoint(long done, long total) {
    report(done, total);
    if (cancelled()) {
      throw new CancellationException("Cancelled.");
    }
  }
}
