package org.spectrace.desktop.model;

import java.util.Optional;
import java.util.function.Function;
import org.spectrace.core.model.Progress;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.Viewer;

/** A service that gives tabs another way of viewing their chain, such as a blend. */
public interface ViewMode {
  /** The name that workspaces store, which never changes. */
  String id();

  /** The name on the button and in the View menu. */
  String title();

  /** What it shows, in a few words. */
  String summary();

  /**
   * A new viewer. It is shown its scene again after any change to the study's chain or settings.
   */
  Viewer viewer(Study study, ViewContext context);

  /** Whether it shows the chain's transform itself, whatever attributes the chain has. */
  default boolean showsTransform() {
    return false;
  }

  /**
   * What an export of the picture runs; nothing if that is the study's own chain. The function is
   * called off the event thread.
   */
  default Optional<Function<Progress, ShownChains>> shown(Study study) {
    return Optional.empty();
  }

  /** The id of the manual's page that F1 opens. */
  default String helpPage() {
    return "desktop";
  }
}
