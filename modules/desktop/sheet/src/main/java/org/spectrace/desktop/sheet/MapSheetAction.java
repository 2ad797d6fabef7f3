package org.spectrace.desktop.sheet;

import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.kit.SplitView;
import org.spectrace.desktop.kit.StudyAction;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.View;

/** View &gt; Map Sheet. */
@ActionID(category = "View", id = "org.spectrace.desktop.MapSheet")
@ActionRegistration(displayName = "Map Sheet", lazy = false)
@ActionReference(path = "Menu/View", position = 7)
public final class MapSheetAction extends StudyAction {
  public MapSheetAction() {
    super("Map S&heet…", study -> study.data().shape().cube(), MapSheetAction::open);
  }

  /** Shows a map first if none is in front. */
  private static void open(Study front) {
    Study map = SplitView.forMap(front.data());
    if (!map.view().isMap()) {
      map.view().show(map.view().usualHorizon().orElse(View.Place.TIME));
    }
    map.activate();
    SheetWindow.open();
  }
}
