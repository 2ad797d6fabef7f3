package org.spectrace.desktop.wells.importing;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;
import org.openide.util.HelpCtx;
import org.openide.windows.WindowManager;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.Status;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.wells.CurrentWell;
import org.spectrace.desktop.wells.Wells;
import org.spectrace.wells.model.Well;
import org.spectrace.wells.model.files.WellFile;
import org.spectrace.wells.model.files.WellOptions;

/** Imports or edits a well. It stays out of sight for logs that leave no doubt. */
final class WellDialog {
  /** The one that further dropped files go to. */
  private static @Nullable WellDialog latest;

  private final DataSet data;
  private final Optional<Wells.Entry> old;
  private final WellForm form;
  private final Map<String, String> offered = new HashMap<>();
  private final JDialog dialog = new JDialog(WindowManager.getDefault().getMainWindow());
  private final JTextArea headline = Controls.note("");
  private final JTextArea verdict = Controls.note("");
  private final JButton accept;
  private final Job job = new Job("Reading a well", failure -> {});
  private @Nullable Reading reading;
  private boolean acceptWhenRead;
  private boolean closed;

  private WellDialog(DataSet data, Optional<Wells.Entry> old, Map<String, String> options) {
    this.data = data;
    this.old = old;
    accept = new JButton(Controls.action(old.isPresent() ? "Apply" : "Import", this::accept));
    form = new WellForm(options, this::read);
  }

  /** Shows the dialog for a well, or empty for a new one. */
  static void edit(DataSet data, Optional<Wells.Entry> entry) {
    WellDialog shown = start(data, entry, entry.map(Wells.Entry::options).orElse(Map.of()));
    shown.read();
    shown.show();
  }

  private static WellDialog start(
      DataSet data, Optional<Wells.Entry> entry, Map<String, String> options) {
    WellDialog started = new WellDialog(data, entry, options);
    latest = started;
    return started;
  }

  /** A table joins the logs that it came with, or else the current well, once the user agrees. */
  static void offer(DataSet data, WellFile kind, Path file) {
    WellDialog target = latest;
    boolean logs = kind == WellFile.LOGS;
    if (target == null || target.data != data || target.offered.containsKey(kind.option())) {
      Optional<Wells.Entry> current = logs ? Optional.empty() : CurrentWell.of(data);
      target = start(data, current, current.map(Wells.Entry::options).orElse(Map.of()));
    } else if (logs && target.old.isPresent()) {
      Map<String, String> tables = Map.copyOf(target.offered);
      if (!tables.isEmpty()) {
        target.close();
      }
      target = start(data, Optional.empty(), tables);
      target.offered.putAll(tables);
    }
    target.offered.put(kind.option(), file.toAbsolutePath().toString());
    target.form.setFile(kind.option(), file);
    target.read();
    if (!logs || target.offered.size() > 1) {
      target.show();
    }
  }

  private void show() {
    if (dialog.isVisible()) {
      return;
    }
    dialog.setTitle(
        old.map(entry -> "Edit " + entry.name())
            .orElse("Import a Well onto " + data.volume().name()));
    dialog.setContentPane(content());
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            close();
          }
        });
    dialog.getRootPane().setDefaultButton(accept);
    HelpCtx.setHelpIDString(dialog.getRootPane(), "wells");
    Controls.bind(dialog.getRootPane(), JComponent.WHEN_IN_FOCUSED_WINDOW, "ESCAPE", this::close);
    dialog.pack();
    dialog.setLocationRelativeTo(dialog.getOwner());
    accept.requestFocusInWindow();
    dialog.setVisible(true);
  }

  private JComponent content() {
    headline.setName("well place");
    headline.setFont(accept.getFont().deriveFont(Font.BOLD));
    headline.setForeground(Controls.figureStyle().ink());
    headline.setRows(1);
    verdict.setName("well verdict");
    verdict.setRows(9);
    JScrollPane sentences = new JScrollPane(verdict);
    sentences.setBorder(BorderFactory.createEmptyBorder());
    JPanel outcome = new JPanel(new BorderLayout(0, 4));
    outcome.add(headline, BorderLayout.NORTH);
    outcome.add(sentences, BorderLayout.CENTER);
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 6, 0));
    buttons.add(accept);
    buttons.add(new JButton(Controls.action("Cancel", this::close)));
    JPanel content = new JPanel(new BorderLayout(0, 12));
    content.setBorder(BorderFactory.createEmptyBorder(12, 12, 12, 12));
    content.add(form.component(), BorderLayout.NORTH);
    content.add(outcome, BorderLayout.CENTER);
    content.add(buttons, BorderLayout.SOUTH);
    return content;
  }

  private void close() {
    closed = true;
    job.cancel();
    dialog.dispose();
    if (latest == this) {
      latest = null;
    }
  }

  private void read() {
    // A field applies its text as it loses the focus, which may be after the dialog has closed.
    if (closed) {
      return;
    }
    reading = null;
    acceptWhenRead = false;
    Map<String, String> options = form.options();
    boolean blank = options.isEmpty() && old.isEmpty();

    say(blank ? "Choose the well's files." : "Reading…", List.of(), false);
    if (!blank) {
      Volume volume = data.volume();
      job.run(progress -> Reading.of(options, old, volume), this::report, this::refuse);
    }
  }

  private void report(Reading read) {
    reading = read;
    say(read.headline(), read.sentences(), false);
    if (acceptWhenRead || !(dialog.isVisible() || read.doubtful())) {
      accept();
    } else {
      show();
    }
  }

  private void refuse(String sentence) {
    boolean stopped = sentence.equals(Job.CANCELLED);
    acceptWhenRead = false;

    say(
        stopped ? "Reading was stopped." : "The well cannot be imported yet.",
        List.of(sentence),
        !stopped);
    show();
  }

  private void say(String title, List<String> sentences, boolean refusal) {
    headline.setText(title);
    verdict.setText(String.join("\n", inFieldTitles(sentences)));
    verdict.setCaretPosition(0);
    verdict.setForeground(refusal ? Controls.errorColour() : Controls.figureStyle().ink());
  }

  private static List<String> inFieldTitles(List<String> sentences) {
    return sentences.stream().map(FieldTitles.of(WellOptions.ALL)::in).toList();
  }

  private void accept() {
    form.commit();
    Reading read = reading;
    if (read == null) {
      if (job.fraction().isEmpty()) {
        read();
      }
      acceptWhenRead = job.fraction().isPresent();
      return;
    }
    boolean seen = dialog.isVisible();
    close();
    if (!data.isOpen()) {
      Dialogs.showFailure(
          new InputException(
              data.volume().name() + " was closed meanwhile; open it and import the well again."));
      return;
    }
    Wells wells = Wells.of(data);
    Well well = read.entry().well();
    String name = old.map(entry -> wells.without(entry.name())).orElse(wells).freeName(well.name());
    data.edit(
        old.isPresent() ? "Edit Well" : "Import Well",
        wells.with(
            old.map(Wells.Entry::name).orElse(name),
            read.entry().with(well.with(name, well.head()))));
    WellNode.goTo(data, name);
    Status.show(
        (old.isPresent() ? "Changed " : "Imported ")
            + name
            + ". "
            + (seen ? "" : String.join(" ", inFieldTitles(read.sentences()))));
  }
}
