package org.spectrace.desktop.api.figure;

import java.util.List;
import java.util.Optional;

/** How a section's picture is made from other sections on the same grid. */
sealed interface Composition {
  /** The section's own values. */
  record Plain() implements Composition {}

  /** Three channels mixed, and darkened toward the low end of the edges' range. */
  record Blended(Blend blend, List<Section> channels, Optional<Section> edges)
      implements Composition {}

  /** One section seen through another. */
  record Over(Section top, Section base, double opacity) implements Composition {}

  /**
   * A section that fades where another is weak.
   *
   * @param weights whether the strength is the opacity itself, and not a signal of any size
   */
  record Dimmed(Section shown, Section strength, boolean weights) implements Composition {}
}
