package org.spectrace.desktop.frequency;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.spectrace.core.model.Progress;
import org.spectrace.desktop.api.Background;

/** Background work that is started again only when what it is for has changed. */
final class WorkOnChange {
  private final Background background;
  private List<?> purpose = List.of();

  WorkOnChange(Background background) {
    this.background = background;
  }

  /**
   * Starts work, unless the last was for the same purpose.
   *
   * @return whether it started
   */
  <T> boolean run(
      List<?> wanted, Function<Progress, T> work, Consumer<T> done, Consumer<String> stopped) {
    if (wanted.equals(purpose)) {
      return false;
    }
    purpose = wanted;
    background.run(work, done, stopped);
    return true;
  }

  void cancel() {
    purpose = List.of();
    background.cancel();
  }
}
