package org.spectrace.desktop.workbench.window;

import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.kit.SplitView;
import org.spectrace.desktop.kit.StudyAction;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.View;

/** View &gt; Section and Map. */
@ActionID(category = "View", id = "org.spectrace.desktop.SecondView")
@ActionRegistration(displayName = "Section and Map", lazy = false)
@ActionReferences({
  @ActionReference(path = "Menu/View", position = 5),
  @ActionReference(path = "Shortcuts", name = "D-M")
})
public final class SecondViewAction extends StudyAction {
  public SecondViewAction() {
    super("Section and &Map", SecondViewAction::open);
  }

  /** The same chain on a section if the tab shows a map, and otherwise on a map. */
  static void open(Study first) {
    Study second =
        first.view().isMap() ? SplitView.sectionPartnerOf(first) : SplitView.partnerOf(first);
    View view = second.view();
    if (first.view().isMap()) {
      view.show(View.Place.INLINE);
    } else if (!view.isMap()) {
      view.show(view.usualHorizon().orElse(View.Place.TIME));
    }
    second.activate();
  }
}
