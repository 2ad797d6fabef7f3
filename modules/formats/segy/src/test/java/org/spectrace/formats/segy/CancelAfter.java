package org.spectrace.formats.segy;

import org.spectrace.core.model.Progress;

/** Cancels once so many traces are done. */
final class CancelAfter implements Progress {
  private final long traces;
  private volatile boolean cancelled;

  CancelAfter(long traces) {
    this.traces = traces;
  }

  @Override
  public void report(long done, long total) {
    if (done >= traces) {
      cancelled = true;
    }
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }
}
