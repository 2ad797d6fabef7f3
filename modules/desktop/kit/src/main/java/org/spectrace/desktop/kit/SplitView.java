package org.spectrace.desktop.kit;

import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Study;

/** Finds the tab for a map or a section, where the window may be split in two. */
public final class SplitView {
  private SplitView() {}

  /** The tab in front, unless that shows a section and the second view a map. */
  public static Study forMap(DataSet data) {
    Study front = data.frontStudy();
    return front.view().isMap() || front.view().beside()
        ? front
        : data.studies().stream()
            .filter(other -> other.view().beside() && other.view().isMap())
            .findFirst()
            .orElse(front);
  }

  /** The same chain in the other part of the window. It is made if need be. */
  public static Study partnerOf(Study first) {
    return first.data().studies().stream()
        .filter(
            other ->
                other.view().beside() != first.view().beside()
                    && other.chain().equals(first.chain()))
        .findFirst()
        .orElseGet(() -> first.data().addStudy(first.chain(), first.view().oppositeSettings()));
  }
}
