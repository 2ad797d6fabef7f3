package org.spectrace.desktop.workbench.parameters;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.HelpCtx;
import org.openide.windows.TopComponent;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.step.Step;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.SideWindow;
import org.spectrace.desktop.kit.WrappingColumn;
import org.spectrace.desktop.model.ChainEditor;
import org.spectrace.desktop.model.Change;
import org.spectrace.desktop.model.SliceKind;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.ViewMode;
import org.spectrace.desktop.model.Workspace;
import org.spectrace.desktop.workbench.menu.AnalysisMenu;
import org.spectrace.desktop.workbench.stepui.StepViewers;

/** The Parameters window: a card for each step of the current chain. */
@TopComponent.Description(
    preferredID = "SpectraceParameters",
    persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "parameters", openAtStartup = true, position = 100)
@ActionID(category = "Window", id = "org.spectrace.desktop.Parameters")
@ActionReference(path = "Menu/Window", position = 20)
@TopComponent.OpenActionRegistration(
    displayName = "&Parameters",
    preferredID = "SpectraceParameters")
public final class ParametersWindow extends SideWindow {
  /** What the cards were built for. Editing a value leaves them, and so the focus, alone. */
  private record Outline(
      Study study,
      List<String> stepIds,
      List<Step> installed,
      Optional<SliceKind> kind,
      List<Integer> unused) {}

  private @Nullable Outline outline;

  /** The chain as the cards know it. They are built again if something else changes it. */
  private Chain known = Chain.EMPTY;

  private boolean showingUnused;

  public ParametersWindow() {
    super("Parameters", "desktop");
    Workspace.getDefault().on(Change.ModulesChanged.class, change -> outline = null);
  }

  @Override
  public HelpCtx getHelpCtx() {
    return study().map(StepViewers::helpFor).orElseGet(super::getHelpCtx);
  }

  @Override
  protected void refresh() {
    Study study = study().orElse(null);
    if (study == null) {
      outline = null;
      setContent(
          hint(
              "Open a SEG-Y file or an example from the File menu, or drop a file on this window."));
      return;
    }
    Outline wanted =
        new Outline(
            study,
            ChainEditor.ids(study.chain()),
            Steps.installed().all(),
            study.view().kind(),
            unusedIn(study));
    if (!wanted.equals(outline) || !known.equals(study.chain())) {
      outline = wanted;
      known = study.chain();
      setContent(cards(wanted));
    }
  }

  /** The positions of the steps that the tab's picture does not depend on. */
  private static List<Integer> unusedIn(Study study) {
    ChainEditor editor = study.editor();
    Chain chain = study.chain();
    List<StepCall> attributes = editor.callsOf(chain, Step.Kind.ATTRIBUTE);
    List<StepCall> used = attributes.isEmpty() ? chain.calls() : editor.runnable(chain).calls();
    boolean transformOnly = study.mode().filter(ViewMode::showsTransform).isPresent();
    return IntStream.range(0, chain.calls().size())
        .filter(
            position ->
                transformOnly
                    ? attributes.contains(chain.calls().get(position))
                    : !used.contains(chain.calls().get(position)))
        .boxed()
        .toList();
  }

  private JComponent cards(Outline shown) {
    Study study = shown.study();
    WrappingColumn column = new WrappingColumn();
    shown.kind().flatMap(kind -> kind.controls(study)).ifPresent(column::append);
    IntStream.range(0, shown.stepIds().size())
        .filter(position -> !shown.unused().contains(position))
        .forEach(position -> column.append(card(study, position)));
    if (shown.stepIds().isEmpty()) {
      column.append(
          Controls.note(
              "Choose an attribute to see it beside the input, or click a trace for its spectrum."));
    }
    JButton choose = new JButton("Choose Analysis…");
    choose.addActionListener(event -> AnalysisMenu.popup().show(choose, 0, choose.getHeight()));
    column.append(choose);
    if (!shown.unused().isEmpty()) {
      column.append(fold(shown.unused().stream().map(position -> card(study, position)).toList()));
    }
    JScrollPane scroll = new JScrollPane(column);
    scroll.setBorder(BorderFactory.createEmptyBorder());
    return scroll;
  }

  private JComponent card(Study study, int position) {
    return new StepCard(
        study,
        position,
        edited -> {
          known = edited;
          study.setChain(edited);
        });
  }

  private JComponent fold(List<JComponent> cards) {
    Box hidden = Box.createVerticalBox();
    cards.forEach(hidden::add);
    hidden.setVisible(showingUnused);
    JCheckBox show = new JCheckBox("Steps not in this picture", showingUnused);
    show.setName("unused steps");
    show.setToolTipText("Such as a transform that only the Time-Frequency window uses");
    show.addActionListener(
        event -> {
          showingUnused = show.isSelected();
          hidden.setVisible(showingUnused);
        });
    JPanel fold = new JPanel(new BorderLayout(0, 6));
    fold.add(show, BorderLayout.NORTH);
    fold.add(hidden, BorderLayout.CENTER);
    return fold;
  }
}
