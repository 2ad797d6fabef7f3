package org.spectrace.desktop.workbench.menu;

import java.awt.event.ActionEvent;
import java.util.function.Consumer;
import javax.swing.AbstractAction;
import org.spectrace.desktop.workbench.model.Study;
import org.spectrace.desktop.workbench.model.Workspace;

/** An action on the current study, enabled while there is one. */
public abstract class StudyAction extends AbstractAction {
  private final Consumer<Study> effect;

  protected StudyAction(String name, Consumer<Study> effect) {
    super(name);
    this.effect = effect;
    Workspace.get().addListener(() -> firePropertyChange("enabled", null, isEnabled()));
  }

  @Override
  public final boolean isEnabled() {
    return Workspace.get().current().isPresent();
  }

  @Override
  public final void actionPerformed(ActionEvent event) {
    Workspace.get().current().ifPresent(effect);
  }
}
