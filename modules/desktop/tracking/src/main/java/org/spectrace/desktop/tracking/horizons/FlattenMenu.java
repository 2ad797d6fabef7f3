package org.spectrace.desktop.tracking.horizons;

import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.LiveMenu;
import org.spectrace.desktop.kit.StudyAction;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.View;

/** Horizon &gt; Flatten On. */
@ActionID(category = "Horizon", id = "org.spectrace.desktop.tracking.Flatten")
@ActionRegistration(displayName = "Flatten On", lazy = false)
@ActionReference(path = "Menu/Horizon", position = 410)
public final class FlattenMenu extends LiveMenu {
  /**
   * Flattens a tab's sections on a horizon, or with no name stops. A map is turned to a section.
   */
  static void flatten(Study study, Optional<String> name) {
    View view = study.view();
    view.setDatum(name.map(HorizonMaps::placeOf));
    if (name.isPresent() && view.isMap()) {
      view.show(View.Place.INLINE);
    }
  }

  @Override
  protected List<JComponent> items() {
    JMenu menu = new JMenu("Flatten On");
    StudyAction.study()
        .ifPresent(
            study -> {
              menu.add(item(study, Optional.empty()));
              Horizons.of(study.data())
                  .all()
                  .forEach(horizon -> menu.add(item(study, Optional.of(horizon.name()))));
            });
    menu.setEnabled(menu.getItemCount() > 1);
    return List.of(menu);
  }

  private static JMenuItem item(Study study, Optional<String> name) {
    JMenuItem item =
        new JRadioButtonMenuItem(
            Controls.action(name.orElse("Nothing"), () -> flatten(study, name)));
    item.setSelected(study.view().datum().equals(name.map(HorizonMaps::placeOf)));
    return item;
  }
}
