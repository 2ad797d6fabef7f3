package org.spectrace.desktop.tracking.files;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import org.openide.util.HelpCtx;
import org.openide.windows.WindowManager;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.io.HorizonImport;
import org.spectrace.core.io.HorizonReader;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.api.OverridesForm;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.Job;

/** Shows how a horizon file is read and how much of it lands, and takes overrides. */
final class ImportDialog {
  private final Path file;
  private final Volume volume;
  private final HorizonReader reader;
  private final Consumer<HorizonImport> taker;
  private final JDialog dialog = new JDialog(WindowManager.getDefault().getMainWindow());
  private final ColumnChooser columns;
  private final OverridesForm form;
  private final JTextArea count = Controls.note("");
  private final JTextArea verdict = Controls.note("");
  private final JButton accept = new JButton(Controls.action("Import", this::accept));
  private final Job previewing = new Job("Reading the first rows", failure -> {});
  private final Job reading = new Job("Placing the picks", failure -> {});
  private @Nullable HorizonImport placed;
  private boolean acceptWhenRead;

  ImportDialog(Path file, Volume volume, HorizonReader reader, Consumer<HorizonImport> taker) {
    this.file = file;
    this.volume = volume;
    this.reader = reader;
    this.taker = taker;
    columns = new ColumnChooser(reader.columnOptions(), this::read);
    List<Parameter<?>> others = new ArrayList<>(reader.options());
    others.removeAll(reader.columnOptions());
    form = new OverridesForm(others, Map.of(), this::read);
  }

  void show() {
    dialog.setTitle("Import " + file.getFileName() + " onto " + volume.name());
    dialog.setContentPane(content());
    HelpCtx.setHelpIDString(dialog.getRootPane(), "horizons");
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            previewing.cancel();
            reading.cancel();
          }
        });
    dialog.getRootPane().setDefaultButton(accept);
    Controls.bind(
        dialog.getRootPane(), JComponent.WHEN_IN_FOCUSED_WINDOW, "ESCAPE", dialog::dispose);
    dialog.pack();
    dialog.setLocationRelativeTo(dialog.getOwner());
    previewing.run(progress -> reader.preview(file, volume, Values.NONE), columns::show);
    read();
    accept.requestFocusInWindow();
    dialog.setVisible(true);
  }

  private JComponent content() {
    count.setName("horizon count");
    count.setFont(accept.getFont().deriveFont(Font.BOLD));
    count.setForeground(Controls.figureStyle().ink());
    count.setRows(1);
    verdict.setName("horizon verdict");
    verdict.setRows(4);
    JScrollPane sentences = new JScrollPane(verdict);
    sentences.setBorder(BorderFactory.createEmptyBorder());
    JPanel outcome = new JPanel(new BorderLayout(0, 4));
    outcome.add(count, BorderLayout.NORTH);
    outcome.add(sentences, BorderLayout.CENTER);
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 6, 0));
    buttons.add(accept);
    buttons.add(new JButton(Controls.action("Cancel", dialog::dispose)));
    JPanel below = new JPanel(new BorderLayout(0, 12));
    below.add(form.component(), BorderLayout.NORTH);
    below.add(outcome, BorderLayout.CENTER);
    below.add(buttons, BorderLayout.SOUTH);
    JPanel content = new JPanel(new BorderLayout(0, 12));
    content.setBorder(BorderFactory.createEmptyBorder(12, 12, 12, 12));
    content.add(columns.component(), BorderLayout.CENTER);
    content.add(below, BorderLayout.SOUTH);
    return content;
  }

  private void read() {
    // A field applies its text as it loses the focus, which may be after the dialog has closed.
    if (!dialog.isDisplayable()) {
      return;
    }
    placed = null;
    acceptWhenRead = false;
    accept.setEnabled(true);
    say("Reading…", "", false);
    Map<String, String> overrides = new LinkedHashMap<>(form.overrides());
    overrides.putAll(columns.overrides());
    reading.run(progress -> HorizonFiles.read(file, volume, overrides), this::report, this::refuse);
  }

  private void report(HorizonImport read) {
    placed = read;
    Stream<String> horizons = read.horizons().stream().map(this::describe);
    say(
        read.landed() + " of " + read.picks() + " picks land on " + volume.name() + ".",
        Stream.concat(read.warnings().stream(), horizons).collect(Collectors.joining("\n")),
        false);
    if (acceptWhenRead) {
      accept();
    }
  }

  private String describe(Horizon horizon) {
    Range range = horizon.range().orElseThrow();
    return "“"
        + horizon.name()
        + "” lies from "
        + Numbers.brief(range.from())
        + " to "
        + Unit.TIME.format(range.to(), volume.sampling().domain())
        + ".";
  }

  private void refuse(String sentence) {
    boolean stopped = sentence.equals(Job.CANCELLED);
    acceptWhenRead = false;
    accept.setEnabled(stopped);
    say(
        stopped ? "Reading was stopped." : "No pick lands yet.",
        stopped ? "Import, or any change, starts it again." : sentence,
        !stopped);
  }

  private void say(String headline, String sentences, boolean refusal) {
    count.setText(headline);
    // The title names the file already.
    String text =
        sentences
            .lines()
            .map(line -> line.replaceFirst("^" + Pattern.quote(file.getFileName() + ": "), ""))
            .filter(line -> !line.isEmpty())
            .map(FieldTitles.of(reader.options())::in)
            .map(line -> Character.toUpperCase(line.charAt(0)) + line.substring(1))
            .collect(Collectors.joining("\n"));
    verdict.setText(text);
    verdict.setCaretPosition(0);
    verdict.setForeground(refusal ? Controls.errorColour() : Controls.figureStyle().ink());
  }

  private void accept() {
    form.commit();
    HorizonImport read = placed;
    if (read == null) {
      if (reading.fraction().isEmpty()) {
        read();
      }
      acceptWhenRead = true;
      return;
    }
    dialog.dispose();
    // The warnings have been seen.
    taker.accept(new HorizonImport(read.horizons(), read.picks(), read.landed(), List.of(), false));
  }
}
