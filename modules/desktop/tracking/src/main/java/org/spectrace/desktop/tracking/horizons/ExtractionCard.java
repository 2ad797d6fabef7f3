package org.spectrace.desktop.tracking.horizons;

import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.UIManager;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.Subscription;

/** Where a map on a horizon takes its values. */
final class ExtractionCard extends JPanel {
  private static final String NO_BASE = "None";
  private static final List<String> STATISTICS = List.of("", "mean", "rms", "max");

  /** Half of the window that a statistic starts with, in samples. */
  private static final int USUAL_HALF_WINDOW = 3;

  private final Study study;
  private final MapSettings settings;
  private Subscription following = Subscription.NONE;
  private final JLabel title = new JLabel();
  private final JComboBox<String> take =
      new JComboBox<>(new String[] {"Value", "Mean", "RMS", "Maximum"});
  private final JComboBox<String> base = new JComboBox<>();
  private final JCheckBox time = new JCheckBox();
  private final JTextArea error = Controls.note("");
  private final List<Field> fields = new ArrayList<>();
  private List<String> bases = List.of();
  private boolean refreshing;

  ExtractionCard(Study study) {
    super(new GridBagLayout());
    this.study = study;
    settings = new MapSettings(study);
    setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(0, 0, 1, 0, UIManager.getColor("Separator.foreground")),
            BorderFactory.createEmptyBorder(0, 0, 8, 0)));
    title.setFont(Controls.figureStyle().titleFont());
    take.setName("horizon statistic");
    take.setToolTipText("The value on the horizon, or a statistic of a window or down to the base");
    take.addActionListener(event -> byUser(() -> take(STATISTICS.get(take.getSelectedIndex()))));
    base.setName("horizon base");
    base.setToolTipText("A second horizon, for the interval or for stratal slices between the two");
    base.setPrototypeDisplayValue(NO_BASE);
    base.addActionListener(
        event -> byUser(() -> settings.setBase(bases.get(base.getSelectedIndex()))));
    time.setName("horizon time");
    time.setText(sampling().domain().axisTitle() + " map first");
    time.setToolTipText("The horizon itself, in place of the input's amplitude");
    time.addActionListener(event -> settings.setTimeFirst(time.isSelected()));
    error.setName("horizon error");
    error.setForeground(Controls.errorColour());
    error.setVisible(false);
    addWide(title);
    addField(Extraction.SHIFT, "0");
    addRow("Take", take);
    addField(Extraction.WINDOW, "such as -12:12");
    addRow("Base horizon", base);
    addField(Extraction.STRATAL, "such as 0:1:0.25");
    addWide(error);
    addWide(time);
    refresh();
  }

  @Override
  public void addNotify() {
    super.addNotify();
    following = study.onChange(this::refresh);
  }

  @Override
  public void removeNotify() {
    following.close();
    super.removeNotify();
  }

  private void refresh() {
    refreshing = true;
    String shown = settings.horizon().map(Horizon::name).orElse("");
    title.setText("Along " + shown);
    List<String> others =
        Stream.concat(
                Stream.of(""),
                Horizons.of(study.data()).all().stream()
                    .map(Horizon::name)
                    .filter(name -> !name.equals(shown)))
            .toList();
    if (!others.equals(bases)) {
      bases = others;
      base.setModel(
          new DefaultComboBoxModel<>(
              others.stream()
                  .map(name -> name.isEmpty() ? NO_BASE : Controls.plain(name))
                  .toArray(String[]::new)));
    }
    base.setSelectedIndex(bases.indexOf(settings.base().map(Horizon::name).orElse("")));
    base.setEnabled(bases.size() > 1);
    take.setSelectedIndex(
        settings.applies(Extraction.STATISTIC)
            ? Math.max(1, STATISTICS.indexOf(settings.option(Extraction.STATISTIC)))
            : 0);
    time.setSelected(settings.timeFirst());
    fields.forEach(Field::refresh);
    refreshing = false;
  }

  /** A statistic brings an interval with it, and a plain value does away with one. */
  private void take(String statistic) {
    settings.setOption(Extraction.STATISTIC, statistic);
    if (statistic.isEmpty()) {
      settings.setOption(Extraction.WINDOW, "");
      if (settings.applies(Extraction.STATISTIC)) {
        settings.setOption(Extraction.STRATAL, "0.5");
      }
    } else if (!settings.applies(Extraction.STATISTIC)) {
      String half = Numbers.brief(USUAL_HALF_WINDOW * sampling().interval());
      settings.setOption(Extraction.WINDOW, "-" + half + ":" + half);
    }
  }

  private Sampling sampling() {
    return study.data().volume().sampling();
  }

  private void byUser(Runnable change) {
    if (!refreshing) {
      change.run();
    }
  }

  private void addField(Parameter<?> option, String placeholder) {
    Field field = new Field(option, placeholder);
    fields.add(field);
    addRow(option.title(), field.text);
  }

  private void addRow(String name, JComponent editor) {
    JLabel label = new JLabel(name);
    label.setLabelFor(editor);
    GridBagConstraints cell = new GridBagConstraints();
    cell.anchor = GridBagConstraints.WEST;
    cell.insets = new Insets(5, 0, 0, 8);
    add(label, cell);
    addWide(editor);
  }

  private void addWide(JComponent part) {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridwidth = GridBagConstraints.REMAINDER;
    cell.weightx = 1;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(5, 0, 0, 0);
    add(part, cell);
  }

  /** Text that applies on Enter or on leaving, and follows changes made elsewhere. */
  private final class Field extends FocusAdapter {
    private final Parameter<?> option;
    private final JTextField text = new JTextField(6);
    private String inForce = "";

    Field(Parameter<?> option, String placeholder) {
      this.option = option;
      JLabel unit = new JLabel(option.unit().symbol(sampling().domain()));
      unit.setForeground(Controls.figureStyle().faint());
      unit.setBorder(BorderFactory.createEmptyBorder(0, 2, 0, 6));
      text.setName("horizon " + option);
      text.setToolTipText(option.help());
      text.putClientProperty("JTextField.placeholderText", placeholder);
      text.putClientProperty("JTextField.trailingComponent", unit);
      text.addActionListener(event -> apply());
      text.addFocusListener(this);
    }

    void refresh() {
      text.setEnabled(settings.applies(option));
      if (!settings.option(option).equals(inForce)) {
        inForce = settings.option(option);
        text.setText(inForce);
        complain("");
      }
    }

    @Override
    public void focusLost(FocusEvent event) {
      if (!event.isTemporary()) {
        apply();
      }
    }

    private void apply() {
      String typed = text.getText().strip();
      try {
        Values.of(List.of(option), typed.isEmpty() ? Map.of() : Map.of(option.name(), typed));
        complain("");
        settings.setOption(option, typed);
      } catch (InputException e) {
        complain(FieldTitles.of(Extraction.OPTIONS).in(String.valueOf(e.getMessage())));
      }
    }

    private void complain(String sentence) {
      error.setText(sentence);
      error.setVisible(!sentence.isEmpty());
      text.putClientProperty("JComponent.outline", sentence.isEmpty() ? null : "error");
    }
  }
}
