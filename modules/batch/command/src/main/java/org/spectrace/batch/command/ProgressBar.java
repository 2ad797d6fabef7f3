package org.spectrace.batch.command;

import java.util.Locale;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Progress;

/** Progress with rate and time left: a bar on a terminal, and elsewhere a line now and then. */
final class ProgressBar implements Progress, AutoCloseable {
  private static final int WIDTH = 24;
  private static final long REDRAW_NANOS = 250_000_000L;
  private static final long LOG_NANOS = 30_000_000_000L;

  private final String task;
  private final Terminal terminal;
  private final long started = System.nanoTime();
  private final long period;
  private volatile long shownAt = started;
  private int drawn;

  ProgressBar(String task, Terminal terminal) {
    this.task = task;
    this.terminal = terminal;
    period = terminal.interactive() ? REDRAW_NANOS : LOG_NANOS;
  }

  @Override
  public void report(long done, long total) {
    if (done > 0 && System.nanoTime() - shownAt >= period) {
      show(done, total);
    }
  }

  private synchronized void show(long done, long total) {
    long now = System.nanoTime();
    if (now - shownAt < period) {
      return;
    }
    shownAt = now;
    String status = status(done, total, (now - started) / 1e9);
    if (terminal.interactive()) {
      int filled = (int) (WIDTH * Math.min(done, total) / Math.max(1, total));
      draw(task + " [" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + status);
    } else {
      terminal.tell(task + ": " + status);
    }
  }

  static String status(long done, long total, double seconds) {
    double rate = done / seconds;
    long left = Math.round((total - done) / rate);
    return String.format(
        Locale.ROOT,
        "%d%%, %s traces/s, %d:%02d:%02d left",
        100 * done / Math.max(1, total),
        Numbers.rounded(rate, 3),
        left / 3600,
        left / 60 % 60,
        left % 60);
  }

  private void draw(String line) {
    terminal.err().print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
    terminal.err().flush();
    drawn = line.length();
  }

  @Override
  public synchronized void close() {
    if (drawn > 0) {
      draw("");
    }
  }
}
