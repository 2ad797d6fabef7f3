package org.spectrace.desktop.workbench.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.spectrace.core.horizon.Seed;
import org.spectrace.core.model.Geometry;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.figure.Region;
import org.spectrace.desktop.api.view.SectionTool;
import org.spectrace.desktop.api.view.Viewport;
import org.spectrace.desktop.workbench.model.DataSet;
import org.spectrace.desktop.workbench.model.Study;
import org.spectrace.desktop.workbench.model.Workspace;

/** What the left button does on sections and maps. */
final class Tools {
  enum Tool {
    SEED(
        "Seed",
        "Click an event to track it. Beyond the horizon's edge a click extends it; over its picks,"
            + " a click corrects them."),
    ERASE("Erase", "Drag a box round the picks to erase, on a section or a map."),
    LOOK("Look", "Clicks and drags change no horizon.");

    private final String title;
    private final String hint;

    Tool(String title, String hint) {
      this.title = title;
      this.hint = hint;
    }

    String title() {
      return title;
    }

    String hint() {
      return hint;
    }
  }

  private final List<Viewport> equipped = new ArrayList<>();
  private Tool chosen = Tool.LOOK;

  Tool chosen() {
    return chosen;
  }

  void choose(Tool tool) {
    chosen = tool;
  }

  /** Puts the tool on every section and map that is now open. */
  void takeUp() {
    putDown();
    for (DataSet data : Workspace.get().dataSets()) {
      for (Slice.Direction along : Slice.Direction.values()) {
        equip(data.viewport(along), data, () -> data.slice(along));
      }
      for (Study study : data.studies()) {
        if (study.view().isMap() && data.shape().cube()) {
          equip(study.viewport(), data, study.view()::slice);
        }
      }
    }
  }

  void putDown() {
    equipped.forEach(viewport -> viewport.setTool(Optional.empty()));
    equipped.clear();
  }

  private void equip(Viewport viewport, DataSet data, Supplier<Slice> shown) {
    equipped.add(viewport);
    viewport.setTool(
        Optional.of(
            new SectionTool() {
              @Override
              public boolean drawsBoxes() {
                return chosen == Tool.ERASE;
              }

              @Override
              public void clicked(int column, double sample) {
                Slice slice = shown.get();
                // A click on a map only moves the sections to that place.
                if (chosen == Tool.SEED && !slice.isMap()) {
                  studyOf(data).ifPresent(study -> seed(study, slice, column, sample));
                }
              }

              @Override
              public void boxed(Region box) {
                studyOf(data)
                    .ifPresent(study -> HorizonEditor.get().erase(study, shown.get(), box));
              }
            }));
  }

  /** A press makes its tab the current one. */
  private static Optional<Study> studyOf(DataSet data) {
    return Workspace.get().current().filter(study -> study.data() == data);
  }

  private static void seed(Study study, Slice slice, int column, double sample) {
    int trace = slice.trace(column);
    if (trace == Geometry.NO_TRACE) {
      HorizonEditor.get().say("There is no trace there; click on an event.");
    } else {
      HorizonEditor.get()
          .seed(study, new Seed(trace, study.data().volume().sampling().timeAt(sample)));
    }
  }
}
