package org.spectrace.desktop.wells.tying;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.io.Destination;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.step.Step;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.api.figure.Png;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.Choosers;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.Status;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.wells.Wells;
import org.spectrace.desktop.wells.tools.ToolWindow;
import org.spectrace.wells.model.Alignment;
import org.spectrace.wells.model.Well;
import org.spectrace.wells.model.files.WellOptions;
import org.spectrace.wells.tie.Tie;
import org.spectrace.wells.tie.TieFigure;
import org.spectrace.wells.tie.TieOptions;

/** The tie of one well. Nothing changes in the workspace until the user accepts it. */
final class TieDialog {
  private static final FieldTitles TITLES =
      FieldTitles.of(Stream.concat(TieOptions.ALL.stream(), WellOptions.ALL.stream()).toList());

  private static @Nullable TieDialog shown;

  private final DataSet data;
  private final ToolWindow window;
  private final Job job = new Job("Tying the well", Dialogs::logged);
  private final JComboBox<String> wellList = new JComboBox<>();
  private final Map<Parameter<?>, JTextField> fields = new LinkedHashMap<>();
  private final TiePanel panel = new TiePanel(this::start);
  private final WaveletPlots plots = new WaveletPlots();
  private final JTextArea waveletNote = Controls.note("");
  private final List<JButton> needTie = new ArrayList<>();
  private List<String> names = List.of();

  /** The well as the workspace has it, and as it is being tried. */
  private Well kept;

  private Alignment tried;
  private Map<String, String> options = Map.of();
  private Optional<Tie> tie = Optional.empty();

  private TieDialog(DataSet data, Well well) {
    this.data = data;
    kept = well;
    tried = well.alignment();
    window = new ToolWindow("tie", "ties#the-tie-window", data, this::follow, this::closed);
  }

  static void open(DataSet data, String well) {
    if (shown != null) {
      shown.window.close();
    }
    TieDialog dialog = new TieDialog(data, Wells.of(data).find(well).orElseThrow().well());
    shown = dialog;
    List<JComponent> settings = dialog.settings();
    dialog.turnTo(dialog.kept);
    dialog.window.open(dialog.picture(), settings, dialog.wavelet());
  }

  private void closed() {
    job.cancel();
    if (equals(shown)) {
      shown = null;
    }
  }

  private List<JComponent> settings() {
    wellList.setName("tie well");
    wellList.addActionListener(event -> chooseWell());
    JPanel form = new JPanel(new GridLayout(0, 1, 0, 2));
    form.add(ToolWindow.row("Well", wellList));
    TieOptions.ALL.forEach(
        option ->
            form.add(
                ToolWindow.row(
                    option.unit().label(option.title(), Domain.TIME).replace("degrees", "°"),
                    field(option))));
    JButton clear = new JButton(Controls.action("Clear Anchors", () -> start(Alignment.NONE)));
    JPanel actions = new JPanel(new GridLayout(0, 1, 0, 2));
    actions.add(pair(button("Accept Tie", this::accept), clear));
    for (Step step : WaveletOffer.takers()) {
      JButton use =
          button("Use Wavelet in " + step.declaration().title(), found -> offer(found, step));
      use.setToolTipText("Accepts the tie, and shows this analysis with the extracted wavelet.");
      actions.add(use);
    }
    actions.add(
        pair(
            button(
                "Save Wavelet…",
                found -> save(found, "wavelet", "csv", (of, file) -> of.wavelet().write(file))),
            button(
                "Save Picture…",
                found ->
                    save(
                        found, "tie", "png", (of, file) -> Png.write(TieFigure.image(of), file)))));
    return List.of(form, actions);
  }

  private JComponent picture() {
    return over(
        panel,
        Controls.note(
            "Drag an event of the synthetic to its time in the seismic to set an anchor. A right click removes one."));
  }

  private JComponent wavelet() {
    return over(plots, waveletNote);
  }

  private static JComponent over(JComponent picture, JTextArea caption) {
    caption.setBorder(BorderFactory.createEmptyBorder(3, 12, 3, 12));
    JPanel both = new JPanel(new BorderLayout());
    both.add(picture, BorderLayout.CENTER);
    both.add(caption, BorderLayout.SOUTH);
    return both;
  }

  private static JPanel pair(JButton left, JButton right) {
    JPanel pair = new JPanel(new GridLayout(1, 2, 2, 0));
    pair.add(left);
    pair.add(right);
    return pair;
  }

  private JButton button(String title, Consumer<Tie> effect) {
    JButton button =
        new JButton(Controls.action(title, () -> Dialogs.attempt(() -> tie.ifPresent(effect))));
    button.setMargin(new Insets(2, 2, 2, 2));
    needTie.add(button);
    return button;
  }

  private JTextField field(Parameter<?> option) {
    JTextField field = new JTextField(6);
    field.setName("tie " + option);
    field.setToolTipText(option.help());
    field.putClientProperty(
        "JTextField.placeholderText", option.defaultText(data.shape()).orElse("automatic"));
    field.addActionListener(event -> start(tried));
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            if (field.isShowing() && !typed().equals(options)) {
              start(tried);
            }
          }
        });
    fields.put(option, field);
    return field;
  }

  private Map<String, String> typed() {
    Map<String, String> typed = new LinkedHashMap<>();
    fields.forEach((option, field) -> typed.put(option.name(), field.getText().strip()));
    typed.values().removeIf(String::isEmpty);
    return typed;
  }

  private void chooseWell() {
    int index = wellList.getSelectedIndex();
    if (index >= 0 && index < names.size() && !names.get(index).equals(kept.name())) {
      Wells.of(data).find(names.get(index)).ifPresent(entry -> turnTo(entry.well()));
    }
  }

  /** Follows an import, a removal or an undo. */
  private void follow() {
    Optional<Well> now = Wells.of(data).find(kept.name()).map(Wells.Entry::well);
    if (now.isEmpty()) {
      window.close();
    } else if (!now.get().equals(kept)) {
      turnTo(now.get());
    } else {
      listWells();
    }
  }

  /** With no names known meanwhile, the list's events turn to no well. */
  private void listWells() {
    List<String> all = Wells.of(data).all().stream().map(Well::name).toList();
    if (!all.equals(names)) {
      names = List.of();
      wellList.removeAllItems();
      all.forEach(name -> wellList.addItem(Controls.plain(name)));
      wellList.setSelectedIndex(all.indexOf(kept.name()));
      names = all;
    }
  }

  private void turnTo(Well well) {
    kept = well;
    listWells();
    Map<String, String> stored = TieSettings.of(data, well.name());
    fields.forEach((option, field) -> field.setText(stored.getOrDefault(option.name(), "")));
    window.setTitle("Well Tie: " + well.name() + " – " + data.volume().name());
    window.say("Tying " + well.name() + "…", false, "");
    show(Optional.empty());
    start(well.alignment());
  }

  private void start(Alignment alignment) {
    tried = alignment;
    options = typed();
    needTie.forEach(button -> button.setEnabled(false));
    Well well = kept.with(alignment);
    Volume volume = data.volume();
    Map<String, String> given = options;
    job.run(
        progress -> Tie.of(well, volume, given, progress),
        found -> {
          String warnings = TITLES.in(String.join(" ", found.warnings()));
          window.say(found.verdict(), !found.tied(), (found.details() + " " + warnings).strip());
          show(Optional.of(found));
        },
        sentence -> {
          window.say(TITLES.in(sentence), true, "");
          show(Optional.empty());
        });
  }

  private void show(Optional<Tie> found) {
    tie = found;
    panel.show(found);
    plots.show(found.map(Tie::wavelet));
    waveletNote.setText(
        found
            .map(Tie::wavelet)
            .map(
                wavelet ->
                    "Peak at "
                        + Numbers.rounded(wavelet.peakFrequency(), 2)
                        + " Hz, mean phase "
                        + Math.round(wavelet.phase())
                        + "°.")
            .orElse(""));
    needTie.forEach(button -> button.setEnabled(found.isPresent()));
  }

  /** Whether the tie was accepted. */
  private boolean accept(Tie found) {
    if (!found.tied() && !Dialogs.confirm(found.verdict() + " Use this tie anyway?", "Use")) {
      return false;
    }
    // First, so that the edit does not start the tie again.
    kept = found.well();
    if (!Wells.of(data).all().contains(kept)) {
      data.edit("Tie " + kept.name(), Wells.of(data).with(kept));
    }
    TieSettings.keep(data, kept.name(), options);
    Status.show("Accepted the tie of " + kept.name() + ". " + found.details());
    return true;
  }

  private void offer(Tie found, Step step) {
    if (accept(found)) {
      new Job("Keeping the wavelet")
          .run(
              progress -> WaveletOffer.store(found),
              file -> {
                window.close();
                if (data.isOpen()) {
                  Dialogs.attempt(() -> WaveletOffer.give(file, step, data));
                }
              });
    }
  }

  private void save(Tie found, String what, String extension, BiConsumer<Tie, Destination> writer) {
    List<Path> inputs = data.volume().file().stream().toList();
    Choosers.save(
        "Save the " + what,
        WaveletOffer.stem(found) + "-" + what,
        extension,
        file ->
            new Job("Saving " + file.getFileName())
                .run(
                    progress -> {
                      writer.accept(found, Destination.of(List.of(file), inputs, true));
                      return "Saved " + file + ".";
                    },
                    Status::show));
  }
}
