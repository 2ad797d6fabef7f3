package org.spectrace.desktop.workbench.window;

import java.util.List;
import javax.swing.JComponent;
import javax.swing.JRadioButtonMenuItem;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.kit.LiveMenu;
import org.spectrace.desktop.kit.StudyAction;

/** The ways of viewing the tab in front, in the View menu. */
@ActionID(category = "View", id = "org.spectrace.desktop.Ways")
@ActionRegistration(displayName = "Show As", lazy = false)
@ActionReference(path = "Menu/View", position = 1, separatorAfter = 2)
public final class ModeMenu extends LiveMenu {
  @Override
  protected List<JComponent> items() {
    return StudyAction.study().stream()
        .flatMap(
            study ->
                ModeChoice.all().stream()
                    .<JComponent>map(choice -> choice.dress(new JRadioButtonMenuItem(), study)))
        .toList();
  }
}
