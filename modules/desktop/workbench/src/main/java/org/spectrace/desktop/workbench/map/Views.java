package org.spectrace.desktop.workbench.map;

import java.util.List;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.model.Horizon;
import org.spectrace.desktop.workbench.model.DataSet;
import org.spectrace.desktop.workbench.model.Study;
import org.spectrace.desktop.workbench.model.View;
import org.spectrace.desktop.workbench.model.Workspace;

/** Decides which tab shows a map or a section that the user asks for. */
public final class Views {
  private Views() {}

  /** In the tab in front, unless that shows a section and the second view a map. */
  public static void showHorizon(DataSet data, String name) {
    Study front = front(data);
    Study study =
        front.view().isMap() || front.view().beside()
            ? front
            : data.studies().stream()
                .filter(other -> other.view().beside() && other.view().isMap())
                .findFirst()
                .orElse(front);
    study.view().showHorizon(name);
    Workspace.get().setCurrent(study);
  }

  /** In a second view of the tab in front. */
  public static void showHorizonBeside(DataSet data, String name) {
    Study study = partnerOf(front(data));
    study.view().showHorizon(name);
    Workspace.get().setCurrent(study);
  }

  /** The same chain on a section if the tab shows a map, and otherwise on a map. */
  public static void openSecond(Study first) {
    Study study = partnerOf(first);
    List<Horizon> horizons = first.data().horizons().all();
    if (first.view().isMap()) {
      study.view().show(View.Kind.INLINE);
    } else if (!study.view().isMap() && horizons.isEmpty()) {
      study.view().show(View.Kind.TIME);
    } else if (!study.view().isMap()) {
      study.view().showHorizon(horizons.get(horizons.size() - 1).name());
    }
    Workspace.get().setCurrent(study);
  }

  private static Study partnerOf(Study first) {
    boolean beside = !first.view().beside();
    return first.data().studies().stream()
        .filter(other -> other.view().beside() == beside && other.chain().equals(first.chain()))
        .findFirst()
        .orElseGet(
            () -> {
              Study made = first.data().addStudy(first.chain());
              made.view().setBeside(beside);
              return made;
            });
  }

  private static Study front(DataSet data) {
    return Workspace.get()
        .current()
        .filter(study -> study.data() == data)
        .or(() -> data.studies().stream().findFirst())
        .orElseGet(() -> data.addStudy(Chain.EMPTY));
  }
}
