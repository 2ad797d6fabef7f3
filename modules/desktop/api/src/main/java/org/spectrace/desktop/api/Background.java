package org.spectrace.desktop.api;

import java.util.function.Consumer;
import java.util.function.Function;
import org.spectrace.core.model.Progress;

/** Runs one piece of work at a time off the event thread. Only the newest one is heard from. */
public interface Background {
  /**
   * Cancels the work in hand and starts another. A failure also gets a dialog.
   *
   * @param work runs on another thread, and should pass on or check its {@link Progress}
   * @param done gets the result, on the event thread
   * @param stopped gets a sentence, on the event thread, if the work fails or the user cancels it
   */
  <T> void run(Function<Progress, T> work, Consumer<T> done, Consumer<String> stopped);

  /** Cancels the work in hand, of which nothing more is heard. */
  void cancel();
}
