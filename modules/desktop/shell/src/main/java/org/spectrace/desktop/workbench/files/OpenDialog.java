package org.spectrace.desktop.workbench.files;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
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
import org.spectrace.core.io.Inspection;
import org.spectrace.core.io.VolumeFormat;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.api.OverridesForm;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.ProgressControls;
import org.spectrace.desktop.workbench.summary.Summary;

/** Shows what a file holds and how it is read, and takes overrides until the user opens it. */
final class OpenDialog {
  /** Takes over the volume that the user chose to open. */
  interface Taker {
    void take(Volume volume, Map<String, String> overrides);
  }

  private final Path file;
  private final VolumeFormat format;
  private final FieldTitles titles;
  private final Taker taker;
  private final JDialog dialog = new JDialog(WindowManager.getDefault().getMainWindow());
  private final HeaderTabs headers = new HeaderTabs();
  private final Preview preview = new Preview();
  private final OverridesForm form;
  private final JTextArea verdict = Controls.note("");
  private final JButton open = new JButton(Controls.action("Open", this::open));
  private final ProgressControls progress = new ProgressControls("Stop Reading");
  private final Job inspecting = progress.adopt(new Job("Reading headers", failure -> {}));
  private final Job reading = progress.adopt(new Job("Reading the file", failure -> {}));

  /** Read with the overrides now in the form, and this dialog's to close. */
  private @Nullable Volume volume;

  private boolean openWhenRead;

  OpenDialog(Path file, Map<String, String> overrides, Taker taker) {
    this.file = file;
    this.taker = taker;
    format = Volumes.formatFor(file);
    titles = FieldTitles.of(format.options());
    form = new OverridesForm(format.options(), overrides, this::read);
  }

  void show() {
    dialog.setTitle("Open " + file.getFileName());
    dialog.setContentPane(content());
    HelpCtx.setHelpIDString(dialog.getRootPane(), "segy");
    dialog.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            close();
          }
        });
    dialog.getRootPane().setDefaultButton(open);
    Controls.bind(dialog.getRootPane(), JComponent.WHEN_IN_FOCUSED_WINDOW, "ESCAPE", this::close);
    dialog.pack();
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    dialog.setSize(
        Math.min(dialog.getWidth(), screen.width), Math.min(dialog.getHeight(), screen.height));
    dialog.setLocationRelativeTo(dialog.getOwner());
    read();
    open.requestFocusInWindow();
    dialog.setVisible(true);
  }

  private JComponent content() {
    JPanel left = new JPanel(new BorderLayout(0, 8));
    form.component()
        .setBorder(
            BorderFactory.createTitledBorder(BorderFactory.createEmptyBorder(), "Overrides"));
    left.add(headers, BorderLayout.CENTER);
    left.add(form.component(), BorderLayout.SOUTH);

    verdict.setName("open verdict");
    verdict.setRows(3);
    JScrollPane sentences = new JScrollPane(verdict);
    sentences.setBorder(BorderFactory.createEmptyBorder());
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, 6, 0));
    progress.addTo(buttons);
    buttons.add(open);
    buttons.add(new JButton(Controls.action("Cancel", this::close)));
    JPanel bottom = new JPanel(new BorderLayout());
    bottom.add(sentences, BorderLayout.CENTER);
    bottom.add(buttons, BorderLayout.SOUTH);

    JPanel content = new JPanel(new BorderLayout(14, 10));
    content.setBorder(BorderFactory.createEmptyBorder(10, 12, 12, 12));
    content.add(left, BorderLayout.WEST);
    content.add(preview, BorderLayout.CENTER);
    content.add(bottom, BorderLayout.SOUTH);
    return content;
  }

  private void read() {
    // A field applies its text as it loses the focus, which may be after the dialog has closed.
    if (!dialog.isDisplayable()) {
      return;
    }
    release();
    openWhenRead = false;
    open.setEnabled(true);
    preview.showBusy();
    say("Reading…", false);
    Map<String, String> overrides = form.overrides();
    inspecting.run(watcher -> inspect(overrides, watcher), headers::show);
    reading.run(
        watcher -> Volumes.open(file, overrides, watcher),
        this::accept,
        this::refuse,
        Volume::close);
  }

  private Inspection inspect(Map<String, String> overrides, Progress watcher) {
    try {
      return format.inspect(file, Values.of(format.options(), overrides), watcher);
    } catch (IOException unreadable) {
      // Opening it fails too, and says why.
      return Inspection.NOTHING;
    }
  }

  private void accept(Volume read) {
    volume = read;
    if (openWhenRead) {
      open();
      return;
    }
    form.setDomain(read.sampling().domain());
    sayWarnings(read);
    reading.run(
        watcher -> Preview.Content.of(read, Summary.size(file.toFile().length()), watcher),
        content -> {
          preview.show(content);
          sayWarnings(read);
        },
        sentence -> preview.showMessage(sentence.equals(Job.CANCELLED) ? "No preview." : sentence));
  }

  private void refuse(String sentence) {
    boolean stopped = sentence.equals(Job.CANCELLED);
    openWhenRead = false;
    open.setEnabled(stopped);
    preview.showMessage("No preview until the file is read.");
    say(
        stopped
            ? "Reading was stopped. Open, or a change to an override, starts it again."
            : sentence,
        !stopped);
  }

  private void sayWarnings(Volume read) {
    say(
        read.warnings().isEmpty()
            ? "The reader has no warnings."
            : String.join("\n", read.warnings()),
        false);
  }

  private void say(String sentences, boolean refusal) {
    verdict.setText(titles.in(sentences));
    verdict.setForeground(refusal ? Controls.errorColour() : Controls.figureStyle().ink());
  }

  private void open() {
    form.commit();
    Volume read = volume;
    if (read == null) {
      if (reading.fraction().isEmpty()) {
        read();
      }
      openWhenRead = true;
      return;
    }
    volume = null;
    close();
    taker.take(read, Values.of(format.options(), form.overrides()).asText());
  }

  private void close() {
    dialog.dispose();
    progress.dropJobs();
    release();
  }

  private void release() {
    reading.cancel();
    if (volume != null) {
      volume.close();
      volume = null;
    }
  }
}
