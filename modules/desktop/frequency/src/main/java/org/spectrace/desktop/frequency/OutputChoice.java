package org.spectrace.desktop.frequency;

import java.util.List;
import javax.swing.JComponent;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.model.Settings;

/** Which of a chain's outputs is shown, offered only where there are several. */
final class OutputChoice {
  private static final String KEY = "show.output";

  private final Settings settings;
  private final DropDown list;
  private List<Output> outputs = List.of();

  OutputChoice(Settings settings) {
    this.settings = settings;
    list = new DropDown("shown output", index -> settings.set(KEY, outputs.get(index).name()));
    list.component().setToolTipText("The output to show");
    list.component().setVisible(false);
  }

  JComponent component() {
    return list.component();
  }

  /** Offers the sections' outputs, and gives the position of the one chosen. */
  int offer(List<Section> sections) {
    outputs = sections.stream().map(Section::output).toList();
    List<String> names = outputs.stream().map(Output::name).toList();
    int chosen = Math.max(0, names.indexOf(settings.get(KEY).orElse("")));
    list.show(outputs.stream().map(Output::title).toList(), chosen);
    list.component().setVisible(outputs.size() > 1);
    return chosen;
  }
}
