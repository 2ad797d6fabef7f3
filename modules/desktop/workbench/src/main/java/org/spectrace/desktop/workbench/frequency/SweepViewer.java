package org.spectrace.desktop.workbench.frequency;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.model.InputException;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.SectionView;
import org.spectrace.desktop.workbench.model.ChainEditor;
import org.spectrace.desktop.workbench.model.Study;
import org.spectrace.desktop.workbench.model.Workspace;

/** The result for several values of one parameter, side by side. A click adopts a value. */
final class SweepViewer extends StudyViewer {
  private static final String PARAMETER = "sweep.parameter";

  /** Followed by the parameter's key. */
  private static final String VALUES = "sweep.values.";

  private final Latest computing;
  private final Multiples multiples;
  private final Choice parameterList;
  private final Entry valueField;
  private final OutputChoice output;

  private List<SweptParameter> parameters = List.of();
  private List<String> values = List.of();
  private @Nullable SweptParameter swept;
  private @Nullable Sweep sweep;

  SweepViewer(Study study, ViewContext context) {
    super(study, context);
    computing = new Latest(context.background("Sweeping"));
    multiples = new Multiples(viewport, this::adopt);
    parameterList =
        new Choice(
            "sweep parameter", index -> settings.set(PARAMETER, parameters.get(index).key()));
    parameterList.component().setToolTipText("The parameter to sweep");
    JTextArea error = Entry.errorNote("sweep error");
    error.setBorder(BorderFactory.createEmptyBorder(0, 8, 4, 8));
    valueField = new Entry("sweep values", 10, error, this::enterValues);
    valueField
        .field()
        .setToolTipText("A list, or a range such as 40:200:40. Empty gives the usual values.");
    output = new OutputChoice(settings);
    JLabel hint = new JLabel("Click a picture to adopt its value");
    hint.setForeground(Controls.figureStyle().faint());
    JComponent field = valueField.field();
    JPanel bottom = new JPanel(new BorderLayout());
    bottom.add(row(field, parameterList.component(), field, output.component(), hint));
    bottom.add(error, BorderLayout.SOUTH);
    panel.add(multiples.component(), BorderLayout.CENTER);
    panel.add(bottom, BorderLayout.SOUTH);
  }

  @Override
  void update(Scene scene) {
    Subject subject = Subject.of(study, true);
    ChainEditor editor = study.editor();
    SweptParameter chosen = offerParameters(subject, editor).orElse(null);
    swept = chosen;
    values = chosen == null ? List.of() : valuesOf(chosen, subject.chain());
    valueField.show(chosen == null ? "" : chosen.format(values));
    if (chosen == null || values.isEmpty()) {
      computing.cancel();
      sweep = null;
      multiples
          .arrange(1)
          .get(0)
          .showMessage("There is no number to sweep; add a step from the Analysis menu.");
      return;
    }
    List<Chain> variants =
        values.stream()
            .map(value -> subject.effective(chosen.setIn(subject.chain(), value), editor))
            .toList();
    List<String> labels = values.stream().map(value -> chosen.label(value, domain())).toList();
    List<SectionView> views = multiples.arrange(values.size());
    if (computing.run(
        List.of(scene.with(Chain.EMPTY), variants, subject.frequency()),
        progress ->
            Sweep.compute(
                variants, labels, (chain, part) -> subject.compute(scene, chain, part), progress),
        computed -> {
          sweep = computed;
          draw();
        },
        sentence -> views.forEach(view -> view.showMessage(sentence)))) {
      sweep = null;
      views.forEach(SectionView::showBusy);
    }
    multiples.mark(values.indexOf(chosen.valueIn(subject.chain(), editor.data()).orElse("")));
    draw();
  }

  private Optional<SweptParameter> offerParameters(Subject subject, ChainEditor editor) {
    List<StepCall> effective = subject.effective(subject.chain(), editor).calls();
    parameters =
        SweptParameter.of(subject.chain(), editor.steps()).stream()
            .filter(each -> effective.contains(subject.chain().calls().get(each.position())))
            .toList();
    List<String> keys = parameters.stream().map(SweptParameter::key).toList();
    int index = Math.max(0, keys.indexOf(settings.get(PARAMETER).orElse("")));
    parameterList.show(parameters.stream().map(SweptParameter::title).toList(), index);
    return parameters.stream().skip(index).findFirst();
  }

  private List<String> valuesOf(SweptParameter parameter, Chain chain) {
    DataShape data = study.data().shape();
    try {
      return parameter.parse(settings.get(VALUES + parameter.key()).orElse(""), data);
    } catch (InputException noneThatSuit) {
      return parameter.usualValues(chain, data);
    }
  }

  private void enterValues(String text) {
    if (swept != null) {
      settings.set(
          VALUES + swept.key(),
          text.isEmpty() ? "" : swept.format(swept.parse(text, study.data().shape())));
    }
  }

  /** The values are kept first, or the usual ones would move to lie about the new value. */
  private void adopt(int index) {
    if (swept != null && sweep != null && sweep.worked(index)) {
      Chain adopted = swept.setIn(Subject.of(study, true).chain(), values.get(index));
      settings.setAll(Map.of(PARAMETER, swept.key(), VALUES + swept.key(), swept.format(values)));
      study.setChain(adopted);
      // The Parameters window reads a chain's values only when its study comes to the front.
      Workspace.get().leave(study);
      Workspace.get().setCurrent(study);
    }
  }

  private void draw() {
    Sweep drawn = sweep;
    if (drawn == null) {
      return;
    }
    Map<Integer, Section> sections = drawn.sections(output.offer(drawn.fullest()), viewport.clip());
    List<SectionView> views = multiples.arrange(values.size());
    for (int i = 0; i < views.size(); i++) {
      Section section = sections.get(i);
      if (section == null) {
        views.get(i).showMessage(drawn.refusal(i));
      } else {
        views.get(i).show(section);
      }
    }
  }
}
