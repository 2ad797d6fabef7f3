package org.spectrace.core.io;

import java.util.concurrent.atomic.AtomicLong;
import org.spectrace.core.model.Progress;

/** Reports the traces that are in the files, in place of the engine's count of those computed. */
final class WrittenProgress implements Progress {
  private final Progress shown;
  private final int traces;
  private final AtomicLong written = new AtomicLong();

  WrittenProgress(Progress shown, int traces) {
    this.shown = shown;
    this.traces = traces;
  }

  void addTrace() {
    shown.report(written.incrementAndGet(), traces);
  }

  /** Passes on only the start. */
  @Override
  public void report(long done, long total) {
    if (done == 0) {
      shown.report(0, total);
    }
  }

  @Override
  public boolean cancelled() {
    return shown.cancelled();
  }
}
