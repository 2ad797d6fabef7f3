package org.spectrace.desktop.tracking.editing;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import org.spectrace.core.horizon.Tracker;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.WrappingColumn;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.tracking.horizons.Horizons;

/** The Tracking window's controls for one study. */
final class TrackingPanel extends JPanel {
  private static final String NEW = "(new horizon)";

  private final Study study;
  private final TrackingSettings choices;
  private final TrackingTool tools;
  private final HorizonEditor editor = HorizonEditor.get();
  private final JPanel rows = new JPanel(new GridBagLayout());
  private final Map<TrackingTool.Use, JToggleButton> toolButtons =
      new EnumMap<>(TrackingTool.Use.class);
  private final JComboBox<String> horizons = new JComboBox<>();
  private final JTextArea hint = Controls.note("");
  private final JTextArea source = Controls.note("");
  private final JTextArea report = Controls.note("");
  private final JButton rename = button("Rename");
  private final JButton delete = button("Delete");
  private final JButton whole = button("Edit All ▾");
  private final JButton inPolygon = button("In Polygon ▾");
  private final JButton undo = button("Undo");
  private final JButton redo = button("Redo");
  private final JButton stop = button("Stop");
  private List<String> listed = List.of();
  private boolean refreshing;
  private int row;

  TrackingPanel(Study study, TrackingTool tools) {
    super(new BorderLayout());
    this.study = study;
    this.tools = tools;
    choices = new TrackingSettings(study);
    WrappingColumn page = new WrappingColumn();
    page.append(rows);
    JScrollPane scroll = new JScrollPane(page);
    scroll.setBorder(BorderFactory.createEmptyBorder());
    add(scroll);
    for (TrackingTool.Use tool : TrackingTool.Use.values()) {
      JToggleButton toggle = new JToggleButton(tool.title());
      toggle.setMargin(new Insets(2, 2, 2, 2));
      toggle.setName("track " + tool.title());
      toggle.addActionListener(
          event -> {
            tools.choose(tool);
            refresh();
          });
      toolButtons.put(tool, toggle);
    }
    append(side(toolButtons.values().toArray(JComponent[]::new)));
    hint.setName("track hint");
    append(hint);
    appendHorizon();
    appendOption(Tracker.EVENT);
    append(side(opening(whole, RepairMenus::whole), opening(inPolygon, RepairMenus::inPolygon)));
    undo.addActionListener(event -> study.data().undo());
    redo.addActionListener(event -> study.data().redo());
    stop.addActionListener(event -> editor.cancel());
    append(side(undo, redo, stop));
    report.setName("track report");
    report.setFont(undo.getFont());
    report.setForeground(Controls.figureStyle().ink());
    append(report);
    appendFoldedOptions();
  }

  /** The options that are seldom changed stay out of sight until they are asked for. */
  private void appendFoldedOptions() {
    JCheckBox more = new JCheckBox("More options");
    append(more);
    int first = rows.getComponentCount();
    JComboBox<CorrectionReach> reach = new JComboBox<>(CorrectionReach.values());
    reach.setName("track reach");
    reach.setToolTipText("How far from the click a correction may change picks");
    reach.setSelectedItem(choices.reach());
    reach.addActionListener(event -> choices.setReach(reach.getItemAt(reach.getSelectedIndex())));
    append("Correct within", reach);
    Tracker.OPTIONS.stream().filter(option -> option != Tracker.EVENT).forEach(this::appendOption);
    source.setName("track source");
    append(source);
    List<Component> folded = Stream.of(rows.getComponents()).skip(first).toList();
    folded.forEach(control -> control.setVisible(false));
    more.addActionListener(
        event -> folded.forEach(control -> control.setVisible(more.isSelected())));
  }

  private void appendOption(Parameter<?> option) {
    append(
        option.unit().label(option.title(), study.data().volume().sampling().domain()),
        OptionField.of(choices, option));
  }

  private JButton opening(JButton button, Function<Optional<Study>, JMenu> menu) {
    button.addActionListener(
        event -> {
          JPopupMenu popup = new JPopupMenu();
          List.of(menu.apply(Optional.of(study)).getMenuComponents()).forEach(popup::add);
          popup.show(button, 0, button.getHeight());
        });
    return button;
  }

  Study study() {
    return study;
  }

  void refresh() {
    toolButtons.forEach((tool, toggle) -> toggle.setSelected(tool == tools.chosen()));
    List<String> names = new ArrayList<>(List.of(NEW));
    Horizons.of(study.data()).all().forEach(horizon -> names.add(horizon.name()));
    Optional<Horizon> current = choices.horizon();
    refreshing = true;
    if (!names.equals(listed)) {
      listed = names;
      horizons.setModel(new DefaultComboBoxModel<>(names.toArray(String[]::new)));
    }
    horizons.setSelectedItem(current.map(Horizon::name).orElse(NEW));
    refreshing = false;
    rename.setEnabled(current.isPresent());
    delete.setEnabled(current.isPresent());
    whole.setEnabled(names.size() > 1);
    inPolygon.setEnabled(names.size() > 1 && study.data().shape().cube());
    undo.setEnabled(study.data().toUndo().isPresent());
    redo.setEnabled(study.data().toRedo().isPresent());
    stop.setEnabled(editor.busy());
    hint.setText(tools.chosen().hint());
    source.setText(
        "Tracks on "
            + choices.source()
            + "."
            + (choices.filters().calls().isEmpty()
                ? " For a weak event, add a filter from the Analysis menu."
                : ""));
    report.setText(editor.report());
  }

  private void appendHorizon() {
    DefaultListCellRenderer plain = new DefaultListCellRenderer();
    plain.putClientProperty("html.disable", true);
    horizons.setRenderer(plain);
    horizons.setName("track horizon");
    horizons.setPrototypeDisplayValue(NEW);
    horizons.addActionListener(
        event -> {
          int index = horizons.getSelectedIndex();
          if (!refreshing) {
            choices.setHorizon(index > 0 ? listed.get(index) : "");
          }
        });
    append("Horizon", horizons);
    JButton start = button("New");
    start.addActionListener(
        event -> {
          tools.choose(TrackingTool.Use.SEED);
          editor.startNew(study);
        });
    rename.addActionListener(event -> TrackingActions.askForName(study));
    delete.addActionListener(
        event -> choices.horizon().ifPresent(old -> editor.delete(study, old)));
    append(side(start, rename, delete));
  }

  private static JButton button(String text) {
    JButton button = new JButton(text);
    button.setName("track " + text);
    button.setMargin(new Insets(2, 4, 2, 4));
    return button;
  }

  private static JPanel side(JComponent... controls) {
    JPanel panel = new JPanel(new GridLayout(1, 0, 4, 0));
    List.of(controls).forEach(panel::add);
    return panel;
  }

  private void append(JComponent wide) {
    rows.add(wide, cell(0, 2));
    row++;
  }

  private void append(String title, JComponent field) {
    JLabel label = new JLabel(title);
    label.setLabelFor(field);
    label.setToolTipText(field.getToolTipText());
    label.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, 8));
    rows.add(label, cell(0, 1));
    rows.add(field, cell(1, 1));
    row++;
  }

  private GridBagConstraints cell(int column, int width) {
    return new GridBagConstraints(
        column,
        row,
        width,
        1,
        column,
        0,
        GridBagConstraints.WEST,
        GridBagConstraints.HORIZONTAL,
        new Insets(0, 0, 8, 0),
        0,
        0);
  }
}
