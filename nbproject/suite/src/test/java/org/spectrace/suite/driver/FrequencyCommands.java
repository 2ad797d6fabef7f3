package org.spectrace.suite.driver;

import java.util.List;
import java.util.Optional;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JSlider;
import javax.swing.JTextField;
import org.spectrace.desktop.api.figure.ColourRange;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.view.SectionView;

/** Works the slider, the blends, the overlay and the sweep. */
final class FrequencyCommands {
  private FrequencyCommands() {}

  /** A verb, the name of a control or the title of a section, and a value if the verb takes one. */
  static Optional<String> attempt(List<String> words) {
    String name = words.get(1);
    return switch (words.get(0)) {
      case "press" ->
          named(AbstractButton.class, name)
              .map(
                  button -> {
                    button.doClick(0);
                    return "";
                  });
      case "slide" ->
          named(JSlider.class, name)
              .map(
                  slider -> {
                    slider.setValue(Integer.parseInt(words.get(2)));
                    return "";
                  });
      case "text" ->
          named(JTextField.class, name)
              .map(JTextField::getText)
              .filter(text -> text.matches(words.get(2)));
      case "shown" ->
          Commands.showing(SectionView.class)
              .flatMap(view -> view.section().stream())
              .map(Section::title)
              .filter(title -> title.matches(name))
              .findFirst();
      case "range" ->
          Commands.view(name)
              .flatMap(SectionView::section)
              .map(section -> section.range().map(ColourRange::toString).orElse("its own"));
      default -> throw new IllegalArgumentException("Not a frequency command: " + words);
    };
  }

  private static <T extends JComponent> Optional<T> named(Class<T> type, String name) {
    return Commands.showing(type).filter(control -> name.equals(control.getName())).findFirst();
  }
}
