package org.spectrace.desktop.kit;

import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.step.MapAttribute;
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

  /** The same chain in the other part of the window, for a map. It is made if need be. */
  public static Study partnerOf(Study first) {
    return partnerWith(first, first.chain());
  }

  /** The same for a section, and so without the steps that give only maps or nothing. */
  public static Study sectionPartnerOf(Study first) {
    Steps steps = first.editor().steps();
    Chain chain =
        new Chain(
            first.chain().calls().stream()
                .filter(call -> !(steps.find(call.id()).orElse(null) instanceof MapAttribute))
                .toList());
    return partnerWith(first, first.editor().runnable(chain));
  }

  private static Study partnerWith(Study first, Chain chain) {
    return first.data().studies().stream()
        .filter(
            other -> other.view().beside() != first.view().beside() && other.chain().equals(chain))
        .findFirst()
        .orElseGet(() -> first.data().addStudy(chain, first.view().oppositeSettings()));
  }
}
