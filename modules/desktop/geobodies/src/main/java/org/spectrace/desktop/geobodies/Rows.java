package org.spectrace.desktop.geobodies;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.Dialogs;

/** The small controls of the two windows. */
final class Rows {
  private static final int LABEL_IN_EMS = 6;

  private Rows() {}

  static JComponent labelled(String title, JComponent control) {
    JLabel label = new JLabel(title);
    label.setLabelFor(control);
    label.setPreferredSize(
        new Dimension(LABEL_IN_EMS * label.getFont().getSize(), label.getPreferredSize().height));
    JPanel row = new JPanel(new BorderLayout(6, 0));
    row.add(label, BorderLayout.WEST);
    row.add(control, BorderLayout.CENTER);
    return row;
  }

  static JComponent across(JComponent... controls) {
    JPanel row = new JPanel(new GridLayout(1, 0, 4, 0));
    Stream.of(controls).forEach(row::add);
    return row;
  }

  static JButton button(String text, String name, Runnable effect) {
    JButton button = new JButton(Controls.action(text, () -> Dialogs.attempt(effect)));
    button.setName(name);
    button.setMargin(new Insets(2, 2, 2, 2));
    return button;
  }

  static JTextArea report(String name) {
    JTextArea report = Controls.note("");
    report.setName(name);
    report.setFocusable(true);
    return report;
  }

  /** A result is in full ink, and advice is faint. */
  static void say(JTextArea report, String text, boolean result) {
    report.setForeground(result ? Controls.figureStyle().ink() : Controls.figureStyle().faint());
    if (!text.equals(report.getText())) {
      report.setText(text);
    }
  }

  /** A list of titles, whose listener hears only of the user's choices. */
  static final class Choice extends JComboBox<String> {
    private List<String> titles = List.of();
    private boolean filling;

    Choice(String name, Consumer<String> chosen) {
      setName(name);
      setPrototypeDisplayValue("Amplitude");
      addActionListener(
          event -> {
            if (!filling && getSelectedIndex() >= 0) {
              Dialogs.attempt(() -> chosen.accept(titles.get(getSelectedIndex())));
            }
          });
    }

    void offer(Collection<String> offered, String selected) {
      filling = true;
      if (!titles.equals(List.copyOf(offered))) {
        titles = List.copyOf(offered);
        setModel(
            new DefaultComboBoxModel<>(
                titles.stream().map(Controls::plain).toArray(String[]::new)));
      }
      setSelectedIndex(titles.indexOf(selected));
      setToolTipText(selected.isEmpty() ? null : Controls.plain(selected));
      setEnabled(!titles.isEmpty());
      filling = false;
    }
  }

  /** A field that hands over its text on Enter, and when the focus leaves it. */
  static final class Field extends JTextField {
    private String held = "";

    Field(String name, String example, Consumer<String> entered) {
      super(1);
      setName(name);
      putClientProperty("JTextField.placeholderText", example);
      Runnable commit =
          () -> {
            String text = getText().strip();
            if (!text.equals(held)) {
              setText(held);
              Dialogs.attempt(() -> entered.accept(text));
            }
          };
      addActionListener(event -> commit.run());
      addFocusListener(
          new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
              commit.run();
            }
          });
    }

    /** Leaves what is being typed, unless the value has changed. */
    void hold(String text) {
      if (!text.equals(held)) {
        held = text;
        setText(text);
      }
    }
  }
}
