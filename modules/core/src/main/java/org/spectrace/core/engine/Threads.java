package org.spectrace.core.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Threads that do one piece of work, and the first failure among them. */
final class Threads {
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  /** Whether one has failed, so that the others should stop. */
  boolean failed() {
    return failure.get() != null;
  }

  /** Returns, or throws the first failure, only when all have ended. */
  void run(int count, Runnable work) {
    // The caller only waits: an interrupt there must not close the file channels that workers read.
    List<Thread> workers = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Thread worker = new Thread(work, "spectrace-worker-" + i);
      worker.setDaemon(true);
      worker.setUncaughtExceptionHandler((thread, thrown) -> failure.compareAndSet(null, thrown));
      worker.start();
      workers.add(worker);
    }
    boolean interrupted = false;
    for (Thread worker : workers) {
      while (worker.isAlive()) {
        try {
          worker.join();
        } catch (InterruptedException e) {
          interrupted = true;
          failure.compareAndSet(null, new CancellationException("Interrupted."));
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw thrown instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(thrown);
    }
  }
}
