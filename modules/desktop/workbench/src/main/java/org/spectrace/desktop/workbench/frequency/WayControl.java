package org.spectrace.desktop.workbench.frequency;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JToggleButton;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.step.Step;
import org.spectrace.desktop.workbench.model.Study;

/** The row of buttons on a tab that chooses its {@link Way}. */
public final class WayControl {
  private final Study study;
  private final Map<Way, JToggleButton> buttons = new EnumMap<>(Way.class);
  private List<String> attributes;

  public WayControl(Study study) {
    this.study = study;
    attributes = attributesOf(study);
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

  /** An attribute that has just been chosen is brought into sight. */
  public void refresh() {
    List<String> before = attributes;
    attributes = attributesOf(study);
    if (Way.of(study).isSpectral() && !before.containsAll(attributes)) {
      Way.SIDE_BY_SIDE.chooseFor(study);
    }
    Way chosen = Way.of(study);
    buttons.forEach((way, button) -> button.setSelected(way == chosen));
  }

  private static List<String> attributesOf(Study study) {
    return study.editor().callsOf(study.chain(), Step.Kind.ATTRIBUTE).stream()
        .map(StepCall::id)
        .toList();
  }
}
