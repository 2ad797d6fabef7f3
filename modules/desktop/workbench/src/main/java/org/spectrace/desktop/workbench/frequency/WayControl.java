package org.spectrace.desktop.workbench.frequency;

import java.util.EnumMap;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JToggleButton;
import org.spectrace.desktop.workbench.model.Study;

/** The row of buttons on a tab that chooses its {@link Way}. */
public final class WayControl {
  private final Study study;
  private final Map<Way, JToggleButton> buttons = new EnumMap<>(Way.class);

  public WayControl(Study study) {
    this.study = study;
    for (Way way : Way.values()) {
      JToggleButton button = new JToggleButton(way.toString());
      button.setName("show " + way);
      button.setToolTipText(way.summary());
      button.setFocusable(false);
      button.putClientProperty("JButton.buttonType", "tab");
      button.addActionListener(
          event -> {
            way.chooseFor(study);
            refresh();
          });
      buttons.put(way, button);
    }
  }

  public void addTo(JComponent tools) {
    buttons.values().forEach(tools::add);
  }

  public void refresh() {
    Way chosen = Way.of(study);
    buttons.forEach((way, button) -> button.setSelected(way == chosen));
  }
}
