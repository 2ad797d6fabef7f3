package org.spectrace.desktop.planting;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import org.openide.util.HelpCtx;
import org.openide.windows.WindowManager;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;
import org.spectrace.core.plant.Body;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Step;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.LinkedViewports;
import org.spectrace.desktop.api.view.Viewport;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.ProgressControls;
import org.spectrace.desktop.kit.WrappingColumn;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.Subscription;

/** The test of one tab. It runs again when the body, or the tab's chain or horizon, changes. */
final class TrialDialog {
  private static @Nullable TrialDialog shown;

  /** What a test takes from its tab. */
  private record TestedView(Chain chain, Optional<Surface> surface, List<Step> installed) {}

  private record First(Trial trial, Trial.Run run, int output, TrialPictures pictures) {}

  private final Study study;
  private final JDialog dialog = new JDialog(WindowManager.getDefault().getMainWindow());
  private final Subscription following;
  private final ProgressControls progress = new ProgressControls("Cancel");
  private final Job job = progress.adopt(new Job("Testing on this data", Dialogs::logged));
  private final JTextArea headline = note("trial headline");
  private final JTextArea detail = note("trial detail");
  private final JComboBox<String> outputList = new JComboBox<>();
  private final ScoreTable scores = new ScoreTable();
  private final JPanel pictures = new JPanel(new BorderLayout());
  private final BodyForm form;
  private List<Output> outputs = List.of();
  private String chosenOutput = "";
  private TestedView tested;

  private TrialDialog(Study study, List<Body> bodies) {
    this.study = study;
    tested = subject();
    following = study.onChange(this::follow);
    String category =
        study.editor().subject(study.chain()).stream()
            .flatMap(call -> Steps.installed().find(call.id()).stream())
            .map(step -> step.declaration().category())
            .findFirst()
            .orElse("");
    form = new BodyForm(bodies, category, study.data().shape(), this::start);
    outputList.setName("trial output");
    outputList.addActionListener(event -> chooseOutput());
    dialog.setContentPane(content());
    HelpCtx.setHelpIDString(dialog.getRootPane(), "planting");
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            close();
          }
        });
    Controls.bind(dialog.getRootPane(), JComponent.WHEN_IN_FOCUSED_WINDOW, "ESCAPE", job::abandon);
    Controls.bind(dialog.getRootPane(), JComponent.WHEN_IN_FOCUSED_WINDOW, "F5", this::start);
    // The Parameters window stays in sight at the left.
    Rectangle room = dialog.getOwner().getBounds();
    int left = room.width * 22 / 100;
    dialog.setBounds(room.x + left, room.y, room.width - left, room.height);
  }

  static void open(Study study) {
    List<Body> bodies = Body.installed();
    if (bodies.isEmpty()) {
      throw new InputException(
          "Nothing that can be planted is installed; enable the synthetic models under Tools > Plugins.");
    }
    if (shown != null) {
      shown.close();
    }
    shown = new TrialDialog(study, bodies);

    shown.start();
    shown.dialog.setVisible(true);
  }

  private void close() {
    following.close();
    progress.dropJobs();
    if (equals(shown)) {
      shown = null;
      dialog.dispose();
    }
  }

  private JComponent content() {
    int em = headline.getFont().getSize();
    WrappingColumn settings = new WrappingColumn();
    settings.append(form.component());
    JScrollPane left = new JScrollPane(settings);
    left.setPreferredSize(new Dimension(23 * em, 0));
    headline.setFont(Controls.figureStyle().titleFont());
    headline.setForeground(Controls.figureStyle().ink());
    JPanel tools = new JPanel(new FlowLayout(FlowLayout.LEADING, 4, 0));
    tools.add(new JLabel("Output"));
    tools.add(outputList);
    tools.add(new JButton(Controls.action("Test Again", this::start)));
    tools.add(new JButton(Controls.action("Close", this::close)));
    progress.addTo(tools);
    JPanel table = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 0));
    table.add(scores.component());
    WrappingColumn findings = new WrappingColumn();
    List.of(tools, headline, detail, table).forEach(findings::append);
    JPanel right = new JPanel(new BorderLayout());
    right.add(findings, BorderLayout.NORTH);
    right.add(pictures, BorderLayout.CENTER);
    JPanel content = new JPanel(new BorderLayout());
    content.add(left, BorderLayout.WEST);
    content.add(right, BorderLayout.CENTER);
    return content;
  }

  private static JTextArea note(String name) {
    JTextArea note = Controls.note("");
    note.setName(name);
    return note;
  }

  private TestedView subject() {
    return new TestedView(
        study.editor().runnable(study.chain()), study.view().surface(), Steps.installed().all());
  }

  private void follow() {
    if (!study.isOpen()) {
      close();
    } else if (!subject().equals(tested)) {
      start();
    }
  }

  private void chooseOutput() {
    int index = outputList.getSelectedIndex();
    if (index >= 0 && index < outputs.size()) {
      chosenOutput = outputs.get(index).name();
      start();
    }
  }

  private void start() {
    tested = subject();
    dialog.setTitle("Test on This Data: " + study.title() + " – " + study.data().volume().name());
    say("Planting, and running the chain…", "");
    scores.clear();
    showPictures(new JPanel());
    Volume volume = study.data().volume();
    Chain chain = tested.chain();
    Steps steps = Steps.installed();
    Surface surface = tested.surface().orElseGet(this::pickedTime);
    LinkedViewports.Cell pick = study.data().viewports().crossing();
    Body body = form.body();
    StepCall call = form.call();
    String wanted = chosenOutput;
    String where =
        "It lies along "
            + surface.title(volume.sampling().domain())
            + (surface instanceof Surface.Flat
                ? "; show a horizon in the tab to follow the bedding."
                : ".");
    job.run(
        watch -> {
          Trial trial =
              new Trial(
                  volume, chain, steps, TrialArea.of(surface, volume, pick), body, call.options());
          Trial.Run run = trial.first(watch);
          int named = run.recovered().outputs().stream().map(Output::name).toList().indexOf(wanted);
          int output = named < 0 ? run.usualOutput() : named;
          return new First(trial, run, output, new TrialPictures(run, output, watch));
        },
        first -> seekLimit(first, where),
        sentence -> say(sentence, ""));
  }

  private Surface pickedTime() {
    Sampling sampling = study.data().volume().sampling();
    return new Surface.Flat(
        sampling.timeAt(
            study
                .data()
                .viewports()
                .inline()
                .pick()
                .map(Viewport.Spot::sample)
                .orElse(sampling.count() / 2)));
  }

  private void seekLimit(First first, String where) {
    Trial.Run run = first.run();
    listOutputs(run.recovered().outputs(), first.output());
    showPictures(first.pictures().component());
    FieldTitles titles = FieldTitles.of(first.trial().chain(), first.trial().steps());
    String planted =
        Stream.of(
                List.of(run.planted().description(), where),
                run.planted().truth().warnings(),
                run.recovered().warnings())
            .flatMap(List::stream)
            .map(titles::in)
            .collect(Collectors.joining(" "));
    say("Trying smaller bodies, each in " + Trial.PLACES + " places…", planted);
    job.run(
        watch -> first.trial().verdict(run, first.output(), watch),
        verdict -> {
          say(verdict.headline(), verdict.detail() + "\n" + planted);
          scores.show(verdict);
        },
        sentence -> say(sentence, planted));
  }

  /** With no outputs known meanwhile, the list's events start no test. */
  private void listOutputs(List<Output> all, int chosen) {
    outputs = List.of();
    outputList.removeAllItems();
    all.forEach(output -> outputList.addItem(Controls.plain(output.title())));
    outputList.setSelectedIndex(chosen);
    outputs = all;
  }

  private void say(String finding, String more) {
    headline.setText(finding);
    detail.setText(more);
  }

  private void showPictures(JComponent component) {
    pictures.removeAll();
    pictures.add(component);
    pictures.revalidate();
    pictures.repaint();
  }
}
