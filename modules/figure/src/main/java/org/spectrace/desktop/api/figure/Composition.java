package org.spectrace.desktop.api.figure;

import java.util.List;

/** How a section's picture is made from other sections on the same grid. */
sealed interface Composition {
  /** The section's own values. */
  record Plain() implements Composition {}

  /** Three channels mixed. */
  record Blended(Blend blend, List<Section> channels) implements Composition {}

  /** One section seen through another. */
  record Over(Section top, Section base, double opacity) implements Composition {}

  /**
   * A section that fades where another is weak.
   *
   * @param weights whether the strength is the opacity itself, and not a signal of any size
   */
  record Dimmed(Section shown, Section strength, boolean weights) implements Composition {}
}
