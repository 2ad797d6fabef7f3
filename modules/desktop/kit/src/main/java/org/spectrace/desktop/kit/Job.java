package org.spectrace.desktop.kit;

import java.awt.EventQueue;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.netbeans.api.progress.ProgressHandle;
import org.openide.util.RequestProcessor;
import org.spectrace.core.model.Progress;
import org.spectrace.desktop.api.Background;
import org.spectrace.desktop.api.view.Controls;

/** Background work with a cancellable entry in the status bar. Use it on the event thread. */
public final class Job implements Background {
  /** What is heard of work that the user cancels. */
  public static final String CANCELLED =
      "Cancelled. Change a parameter, or press F5, to compute again.";

  private static final RequestProcessor THREADS = new RequestProcessor("spectrace-desktop", 8);
  private static final int PROGRESS_UNITS = 200;

  private final String title;
  private final Consumer<Throwable> failures;
  private @Nullable Run running;

  /** A job whose failures get a dialog. */
  public Job(String title) {
    this(title, Dialogs::showFailure);
  }

  public Job(String title, Consumer<Throwable> failures) {
    this.title = title;
    this.failures = failures;
  }

  /** Runs work for which a dialog is all that need be said if it fails. */
  public <T> void run(Function<Progress, T> work, Consumer<T> done) {
    run(work, done, sentence -> {});
  }

  @Override
  public <T> void run(Function<Progress, T> work, Consumer<T> done, Consumer<String> stopped) {
    run(work, done, stopped, unwanted -> {});
  }

  /** Runs work whose result must be disposed of if it comes after a cancel. */
  public <T> void run(
      Function<Progress, T> work, Consumer<T> done, Consumer<String> stopped, Consumer<T> discard) {
    cancel();
    Run run = new Run(stopped);
    running = run;
    THREADS.execute(
        () -> {
          Runnable outcome;
          Runnable tooLate = () -> {};
          try {
            run.checkpoint(0, 0);
            T result = work.apply(run);
            outcome = () -> done.accept(result);
            tooLate = () -> discard.accept(result);
          } catch (RuntimeException
              | LinkageError
              | OutOfMemoryError
              | StackOverflowError
              | AssertionError e) {
            outcome =
                () -> {
                  stopped.accept(Dialogs.sentenceFor(e));
                  failures.accept(e);
                };
          }
          deliver(run, outcome, tooLate);
        });
  }

  @Override
  public void cancel() {
    if (running != null) {
      running.end();
      running = null;
    }
  }

  /** Cancels as the user does: whoever started the work is told. */
  public void abandon() {
    Run run = running;
    cancel();
    if (run != null) {
      run.stopped.accept(CANCELLED);
    }
  }

  /** How much of the work in hand is done, from 0 to 1; nothing if there is none. */
  public OptionalDouble fraction() {
    return running == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(running.units.get() / (double) PROGRESS_UNITS);
  }

  private void deliver(Run run, Runnable outcome, Runnable tooLate) {
    EventQueue.invokeLater(
        () -> {
          if (running == run) {
            cancel();
            outcome.run();
          } else {
            tooLate.run();
          }
        });
  }

  /** Stops by a flag and never by an interrupt, which would close the volume's file. */
  private final class Run implements Progress {
    private final Consumer<String> stopped;
    private final ProgressHandle handle;
    private final AtomicInteger units = new AtomicInteger();
    private volatile boolean ended;

    Run(Consumer<String> stopped) {
      this.stopped = stopped;
      handle =
          ProgressHandle.createHandle(
              Controls.plain(title),
              () -> {
                EventQueue.invokeLater(Job.this::abandon);
                return true;
              });
      handle.start(PROGRESS_UNITS);
    }

    @Override
    public void report(long done, long total) {
      int now = (int) (PROGRESS_UNITS * Math.min(done, total) / Math.max(1, total));
      if (now > units.get()) {
        advance(now);
      }
    }

    @Override
    public boolean cancelled() {
      return ended;
    }

    /** The handle refuses to go backwards, or on after it has finished. */
    private synchronized void advance(int now) {
      if (!ended && now > units.get()) {
        units.set(now);
        handle.progress(now);
      }
    }

    synchronized void end() {
      ended = true;
      handle.finish();
    }
  }
}
