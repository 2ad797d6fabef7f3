package org.spectrace.desktop.workbench.trace;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JButton;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;
import org.spectrace.core.engine.Chain;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.model.Study;

/** The Time-Frequency window: the picked trace under the current study's transform. */
@TopComponent.Description(
    preferredID = "SpectraceTrace",
    persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "trace", openAtStartup = true)
@ActionID(category = "Window", id = "org.spectrace.desktop.Trace")
@ActionReference(path = "Menu/Window", position = 30)
@TopComponent.OpenActionRegistration(
    displayName = "&Time-Frequency",
    preferredID = "SpectraceTrace")
public final class TraceWindow extends PickFollower {
  public TraceWindow() {
    super("Time-Frequency");
    JButton compare =
        new JButton(Controls.action("Compare Transforms…", TraceWindow::openComparison));
    compare.putClientProperty("JButton.buttonType", "toolBarButton");
    add(compare, BorderLayout.SOUTH);
  }

  private static void openComparison() {
    TopComponent comparison = WindowManager.getDefault().findTopComponent(CompareWindow.ID);
    comparison.open();
    comparison.requestActive();
  }

  @Override
  List<Chain> chainsOf(Study study) {
    return study.editor().timeFrequencies(study.chain(), List.of());
  }
}
