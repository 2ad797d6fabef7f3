package org.spectrace.desktop.frequency;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.engine.Chain;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.api.view.SectionView;
import org.spectrace.desktop.model.Study;

/** The result for several values of one parameter, side by side. A click adopts a value. */
final class SweepViewer extends ModeViewer {

  private final WorkOnChange computing;
  private final PictureGrid multiples;
  private final DropDown parameterList;
  private final CheckedField valueField;
  private final OutputChoice output;

  private List<SweptParameter> parameters = List.of();
  private List<String> values = List.of();
  private @Nullable SweptParameter swept;
  private @Nullable Sweep sweep;

  SweepViewer(Study study, ViewContext context) {
    super(study, context);
    computing = new WorkOnChange(context.background("Sweeping"));
    multiples = new PictureGrid(viewport, this::adopt);
    parameterList =
        new DropDown(
            "sweep parameter",
            index -> settings.set(SweepPlan.PARAMETER, parameters.get(index).key()));
    parameterList.component().setToolTipText("The parameter to sweep");
    JTextArea error = CheckedField.errorNote("sweep error");
    error.setBorder(BorderFactory.createEmptyBorder(0, 8, 4, 8));
    valueField = new CheckedField("sweep values", 10, error, this::enterValues);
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
    SweepPlan plan = SweepPlan.of(study);
    PicturedChain subject = plan.subject();
    SweptParameter chosen = plan.swept().orElse(null);
    swept = chosen;
    values = plan.values();
    parameters = plan.parameters();
    parameterList.show(
        parameters.stream().map(SweptParameter::title).toList(),
        plan.swept().map(parameters::indexOf).orElse(0));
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
    List<Chain> variants = List.copyOf(plan.variants().values());
    List<String> labels = List.copyOf(plan.variants().keySet());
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
    multiples.mark(
        values.indexOf(chosen.valueIn(subject.chain(), study.data().shape()).orElse("")));
    draw();
  }

  private void enterValues(String text) {
    if (swept != null) {
      settings.set(
          SweepPlan.VALUES + swept.key(),
          text.isEmpty() ? "" : swept.format(swept.parse(text, study.data().shape())));
    }
  }

  /** The values are kept first, or the usual ones would move to lie about the new value. */
  private void adopt(int index) {
    if (swept != null && sweep != null && sweep.worked(index)) {
      Chain adopted = swept.setIn(PicturedChain.of(study, true).chain(), values.get(index));
      settings.setAll(
          Map.of(
              SweepPlan.PARAMETER,
              swept.key(),
              SweepPlan.VALUES + swept.key(),
              swept.format(values)));
      study.setChain(adopted);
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
