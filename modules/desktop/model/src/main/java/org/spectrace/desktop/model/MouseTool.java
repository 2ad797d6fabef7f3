package org.spectrace.desktop.model;

import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.figure.Region;
import org.spectrace.desktop.api.figure.SectionFigure;

/**
 * What the left button does on every section and map, once it is {@linkplain Workspace#take taken}.
 * A click still picks. Places count columns and samples from 0, and an {@link Overlay} can show the
 * work in progress.
 */
public interface MouseTool {
  /** What to do next. Unless it is empty, tabs show it with a button that puts the tool down. */
  default String hint() {
    return "";
  }

  /** Hears of a single click. */
  default void clicked(Study study, Slice slice, int column, double sample) {}

  /** The same, for a tool that reads the values or the colours of the picture that was clicked. */
  default void clicked(Study study, Slice slice, SectionFigure picture, int column, double sample) {
    clicked(study, slice, column, sample);
  }

  /** Hears of a double click, after its first click, and says whether it was used. */
  default boolean doubleClicked(Study study, Slice slice) {
    return false;
  }

  /** Whether a drag draws a box, and does not pan. */
  default boolean drawsBoxes() {
    return false;
  }

  /** Hears of a box. */
  default void boxed(Study study, Slice slice, Region box) {}

  /**
   * Takes back unfinished work, and says whether there was any. Otherwise the last edit is undone.
   */
  default boolean undo() {
    return false;
  }

  /** Hears that the tool is no longer in hand. */
  default void putDown() {}
}
