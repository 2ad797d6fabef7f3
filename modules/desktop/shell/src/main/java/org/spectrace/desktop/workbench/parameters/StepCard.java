package org.spectrace.desktop.workbench.parameters;

import java.awt.BorderLayout;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.UIManager;
import org.openide.util.ImageUtilities;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.Transform;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.CheckedSettings;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.GuardedUi;
import org.spectrace.desktop.model.ChainEditor;
import org.spectrace.desktop.model.Study;

/** One step of a chain: its name, a way to remove or swap it, and its module's panel. */
final class StepCard extends JPanel {
  private final Study study;
  private final int position;

  private final Consumer<Chain> valueEdited;

  StepCard(Study study, int position, Consumer<Chain> valueEdited) {
    super(new BorderLayout());
    this.valueEdited = valueEdited;
    this.study = study;
    this.position = position;
    setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(0, 0, 1, 0, UIManager.getColor("Separator.foreground")),
            BorderFactory.createEmptyBorder(0, 0, 10, 0)));
    StepCall call = study.chain().calls().get(position);
    Step step = Steps.installed().find(call.id()).orElse(null);
    if (step == null) {
      add(header(title(call.id()), true), BorderLayout.NORTH);
      add(Controls.note(keptOptions(call)), BorderLayout.CENTER);
      return;
    }
    boolean transform = step instanceof Transform;
    JComponent name = transform ? transformChoice(step) : title(step.declaration().title());
    name.setToolTipText(Controls.plain(step.declaration().summary()));
    add(
        header(name, !transform || !study.editor().needsTransform(study.chain())),
        BorderLayout.NORTH);
    add(
        GuardedUi.parameterPanel(
            new CheckedSettings(step, study.data().shape(), call, this::replace)),
        BorderLayout.CENTER);
  }

  private static String keptOptions(StepCall call) {
    String options = Chain.of(call).toString().substring(call.id().length()).strip();
    return "This step is not available."
        + (options.isEmpty() ? "" : " Its options are kept: " + options);
  }

  private void replace(StepCall old, StepCall changed) {
    List<StepCall> calls = study.chain().calls();
    // A field applies its text as it loses the focus, which may be after its step was removed.
    if (position < calls.size() && calls.get(position).equals(old)) {
      valueEdited.accept(ChainEditor.replacing(study.chain(), position, changed));
    }
  }

  private JComponent header(JComponent name, boolean removable) {
    JPanel header = new JPanel(new BorderLayout(4, 0));

    header.add(name, BorderLayout.CENTER);
    if (removable) {
      JButton remove =
          new JButton(ImageUtilities.loadIcon("org/spectrace/desktop/workbench/remove.svg"));
      remove.putClientProperty("JButton.buttonType", "toolBarButton");
      remove.setToolTipText("Remove this step");
      remove.addActionListener(
          event -> study.setChain(ChainEditor.without(study.chain(), position)));
      header.add(remove, BorderLayout.EAST);
    }
    return header;
  }

  private static JComponent title(String text) {
    JLabel title = new JLabel(Controls.plain(text));
    title.setFont(Controls.figureStyle().titleFont());
    return title;
  }

  private JComponent transformChoice(Step inUse) {
    List<Step> choices = new ArrayList<>(study.editor().transformsFor(study.chain()));
    if (!choices.contains(inUse)) {
      choices.add(0, inUse);
    }
    JComboBox<String> list =
        new JComboBox<>(
            choices.stream()
                .map(step -> Controls.plain(step.declaration().title()))
                .toArray(String[]::new));
    list.setName("transform");
    list.setFont(Controls.figureStyle().font().deriveFont(Font.BOLD));
    list.setSelectedIndex(choices.indexOf(inUse));
    list.addActionListener(
        event ->
            Dialogs.attempt(
                () ->
                    study.setChain(
                        study.editor().with(study.chain(), choices.get(list.getSelectedIndex())))));
    return list;
  }
}
