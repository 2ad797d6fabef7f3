package org.spectrace.desktop.workbench.window;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import org.openide.util.Lookup;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.ViewMode;

/**
 * One of the ways of viewing that are on offer.
 *
 * @param mode nothing for the step's own viewer
 */
record ModeChoice(Optional<ViewMode> mode) {
  static List<ModeChoice> all() {
    return Stream.concat(
            Stream.of(Optional.<ViewMode>empty()),
            Lookup.getDefault().lookupAll(ViewMode.class).stream().map(Optional::<ViewMode>of))
        .map(ModeChoice::new)
        .toList();
  }

  String title() {
    return Controls.plain(mode.map(ViewMode::title).orElse("Side by Side"));
  }

  /** Makes a button or a menu item show and make this choice for a study. */
  <B extends AbstractButton> B dress(B button, Study study) {
    button.setText(title());
    button.setToolTipText(
        Controls.plain(
            mode.map(ViewMode::summary).orElse("The input, and the chain's result beside it")));
    button.setSelected(study.mode().equals(mode));
    button.addActionListener(event -> study.setMode(mode));
    return button;
  }
}
