package org.spectrace.desktop.kit;

import org.spectrace.core.model.Progress;

/** The progress of one of several equal parts of some work. */
public record PartOfWork(Progress whole, int index, int count) implements Progress {
  @Override
  public void report(long done, long total) {
    whole.report(index * total + done, count * total);
  }

  @Override
  public boolean cancelled() {
    return whole.cancelled();
  }
}
