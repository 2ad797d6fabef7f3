package org.spectrace.core.engine;

import org.spectrace.core.model.Progress;

/**
 * How to run. Results are the same bits for any number of threads.
 *
 * @param threads how many threads compute; fewer do if the heap has no room for so many
 * @param progress who watches, and may cancel
 */
public record Execution(int threads, Progress progress) {
  /** Checks that there is a thread. */
  public Execution {
    if (threads < 1) {
      throw new IllegalArgumentException("At least one thread is needed");
    }
  }

  /** On all cores, unwatched. */
  public static Execution allCores() {
    return allCores(Progress.NONE);
  }

  /** On all cores, watched. */
  public static Execution allCores(Progress progress) {
    return new Execution(Runtime.getRuntime().availableProcessors(), progress);
  }
}
