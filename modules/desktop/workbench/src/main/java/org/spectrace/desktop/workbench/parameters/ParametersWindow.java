package org.spectrace.desktop.workbench.parameters;

import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import org.jspecify.annotations.Nullable;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.workbench.menu.AnalysisMenu;
import org.spectrace.desktop.workbench.model.ChainEditor;
import org.spectrace.desktop.workbench.model.Study;
import org.spectrace.desktop.workbench.model.Workspace;
import org.spectrace.desktop.workbench.window.SideWindow;

/** The Parameters window: a card for each step of the current chain. */
@TopComponent.Description(
    preferredID = "SpectraceParameters",
    persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "parameters", openAtStartup = true)
@ActionID(category = "Window", id = "org.spectrace.desktop.Parameters")
@ActionReference(path = "Menu/Window", position = 20)
@TopComponent.OpenActionRegistration(
    displayName = "&Parameters",
    preferredID = "SpectraceParameters")
public final class ParametersWindow extends SideWindow {
  /** What the cards were built for. Editing a value leaves them, and so the focus, alone. */
  private record Outline(Study study, List<String> stepIds, int moduleChanges, boolean onHorizon) {}

  private @Nullable Outline outline;
  private @Nullable ExtractionCard extraction;

  public ParametersWindow() {
    super("Parameters");
  }

  @Override
  protected void refresh() {
    Workspace workspace = Workspace.get();
    Study study = workspace.current().orElse(null);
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
            workspace.moduleChanges(),
            study.view().horizon().isPresent());
    if (!wanted.equals(outline)) {
      outline = wanted;
      extraction = wanted.onHorizon() ? new ExtractionCard(study) : null;
      setContent(cards(study));
    } else if (extraction != null) {
      extraction.refresh();
    }
  }

  private JComponent cards(Study study) {
    Column column = new Column();
    if (extraction != null) {
      column.append(extraction);
    }
    int steps = study.chain().calls().size();
    for (int position = 0; position < steps; position++) {
      column.append(new StepCard(study, position));
    }
    if (steps == 0) {
      column.append(
          Controls.note(
              "Choose an attribute to see it beside the input, or click a trace for its spectrum."));
    }
    JButton choose = new JButton("Choose Analysis…");
    choose.addActionListener(event -> AnalysisMenu.popup().show(choose, 0, choose.getHeight()));
    column.append(choose);
    JScrollPane scroll = new JScrollPane(column);
    scroll.setBorder(BorderFactory.createEmptyBorder());
    return scroll;
  }
}
