package org.spectrace.desktop.workbench.trace;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.windows.TopComponent;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.step.Transform;
import org.spectrace.desktop.api.StepSettings;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.CheckedSettings;
import org.spectrace.desktop.kit.GuardedUi;
import org.spectrace.desktop.model.Study;

/** The picked trace under the study's own transform and, beside it, under others. */
@TopComponent.Description(
    preferredID = CompareWindow.ID,
    persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "compare", openAtStartup = false)
@ActionID(category = "Window", id = "org.spectrace.desktop.Compare")
@ActionReference(path = "Menu/Window", position = 35, separatorAfter = 40)
@TopComponent.OpenActionRegistration(
    displayName = "&Compare Transforms",
    preferredID = CompareWindow.ID)
public final class CompareWindow extends PickFollower {
  static final String ID = "SpectraceCompare";

  private final JPanel choices = new JPanel(new GridLayout(0, 3, 12, 0));
  private final Set<String> hidden = new HashSet<>();
  private final Map<String, StepCall> options = new HashMap<>();
  private List<Transform> offered = List.of();

  public CompareWindow() {
    super("Compare Transforms");
    add(choices, BorderLayout.NORTH);
  }

  @Override
  List<Chain> chainsOf(Study study) {
    List<Transform> installed = study.editor().transformsFor(Chain.EMPTY);
    if (!installed.equals(offered)) {
      offer(installed);
    }
    List<StepCall> others =
        offered.stream()
            .filter(step -> !hidden.contains(step.id()))
            .map(step -> callOf(step, study))
            .toList();
    return study.editor().timeFrequencies(study.chain(), others);
  }

  private StepCall callOf(Transform transform, Study study) {
    return options.getOrDefault(transform.id(), study.editor().usualCall(transform));
  }

  private void offer(List<Transform> transforms) {
    offered = transforms;
    choices.removeAll();
    for (Transform transform : transforms) {
      JCheckBox shown =
          new JCheckBox(
              Controls.plain(transform.declaration().title()), !hidden.contains(transform.id()));
      shown.setToolTipText(Controls.plain(transform.declaration().summary()));
      shown.addActionListener(
          event -> {
            if (!hidden.remove(transform.id())) {
              hidden.add(transform.id());
            }
            refresh();
          });
      JButton edit = new JButton("Options…");
      edit.putClientProperty("JButton.buttonType", "toolBarButton");
      edit.addActionListener(event -> study().ifPresent(study -> edit(transform, study)));
      JPanel pair = new JPanel(new BorderLayout());
      pair.add(shown, BorderLayout.CENTER);
      pair.add(edit, BorderLayout.EAST);
      choices.add(pair);
    }
    choices.revalidate();
    choices.repaint();
  }

  private void edit(Transform transform, Study study) {
    StepSettings settings =
        new CheckedSettings(
            transform,
            study.data().shape(),
            callOf(transform, study),
            (old, changed) -> {
              options.put(transform.id(), changed);
              refresh();
            });
    JComponent panel = GuardedUi.parameterPanel(settings);
    JPanel top = new JPanel(new BorderLayout());
    top.add(panel, BorderLayout.NORTH);
    top.setPreferredSize(new Dimension(340, 360));
    JOptionPane.showMessageDialog(
        this, top, transform.declaration().title(), JOptionPane.PLAIN_MESSAGE);
  }
}
