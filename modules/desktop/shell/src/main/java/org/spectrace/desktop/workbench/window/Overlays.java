package org.spectrace.desktop.workbench.window;

import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openide.util.Lookup;
import org.spectrace.core.model.Sampling;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.api.figure.Curve;
import org.spectrace.desktop.api.figure.Mark;
import org.spectrace.desktop.api.figure.Region;
import org.spectrace.desktop.api.figure.SectionFigure;
import org.spectrace.desktop.api.view.SectionTool;
import org.spectrace.desktop.api.view.Viewport;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.StudyAction;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.MouseTool;
import org.spectrace.desktop.model.Overlay;
import org.spectrace.desktop.model.Study;

/** Puts the modules' marks, and the tool in hand, on the viewports that a tab may show. */
final class Overlays {
  private static final Color LEVEL = new Color(0xF5F5F5);

  private Overlays() {}

  /** A viewer of a map may show the inline or the crossline too. */
  static void refresh(Study study) {
    DataSet data = study.data();
    Map<Viewport, Slice> shown = new LinkedHashMap<>();
    for (Slice.Direction along : Slice.Direction.values()) {
      shown.put(data.viewport(along), data.slice(along));
    }
    shown.put(study.view().viewport(), study.view().slice());
    shown.forEach(
        (viewport, slice) -> {
          List<Mark> marks = new ArrayList<>(levelOn(slice, data));
          for (Overlay overlay : Lookup.getDefault().lookupAll(Overlay.class)) {
            marks.addAll(
                Dialogs.<List<? extends Mark>>guarded(
                    overlay, () -> overlay.marks(data, slice), List.of()));
          }
          viewport.display().setMarks("overlays", marks);
          viewport.setTool(data.workspace().tool().map(tool -> new InHand(tool, study, slice)));
        });
  }

  /** Where the map that was last in front cuts a section, unless that is on a horizon itself. */
  private static List<Curve> levelOn(Slice slice, DataSet data) {
    Surface surface =
        StudyTabs.lastMapOf(data).flatMap(study -> study.view().surface()).orElse(null);
    if (surface == null || slice.isMap()) {
      return List.of();
    }
    Sampling sampling = data.volume().sampling();
    Curve level = slice.builder().curve("", sampling, surface::timeAt, LEVEL);
    return surface instanceof Surface.Along along
            && level.equals(slice.builder().curve("", sampling, along.horizon()::time, LEVEL))
        ? List.of()
        : List.of(level);
  }

  private record InHand(MouseTool tool, Study equipper, Slice slice) implements SectionTool {
    /** Tabs share viewports, and a press makes its own tab the current one. */
    private Study study() {
      return StudyAction.study().filter(front -> front.data() == equipper.data()).orElse(equipper);
    }

    @Override
    public boolean drawsBoxes() {
      return tool.drawsBoxes();
    }

    @Override
    public void clicked(int column, double sample) {
      Dialogs.attempt(() -> tool.clicked(study(), slice, column, sample));
    }

    @Override
    public void clicked(SectionFigure picture, int column, double sample) {
      Dialogs.attempt(() -> tool.clicked(study(), slice, picture, column, sample));
    }

    @Override
    public void boxed(Region box) {
      Dialogs.attempt(() -> tool.boxed(study(), slice, box));
    }

    @Override
    public boolean doubleClicked() {
      return tool.doubleClicked(study(), slice);
    }
  }
}
