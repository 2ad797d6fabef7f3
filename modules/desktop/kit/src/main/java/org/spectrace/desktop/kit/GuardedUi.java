package org.spectrace.desktop.kit;

import java.awt.event.ActionEvent;
import java.util.Objects;
import javax.swing.Action;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import org.spectrace.core.engine.StepFailure;
import org.spectrace.core.step.Step;
import org.spectrace.desktop.api.StepSettings;
import org.spectrace.desktop.api.StepUi;
import org.spectrace.desktop.api.view.Controls;

/** A step's {@link StepUi}, with what it throws turned into a sentence that names its module. */
public final class GuardedUi {
  private GuardedUi() {}

  /** The step's menu item. If it cannot be made, choosing its stand-in says why. */
  public static JMenuItem menuItem(Step step, Runnable choose) {
    try {
      return StepFailure.guarded(
          step.id(),
          () ->
              new Item(
                  step.id(), Objects.requireNonNull(StepUi.of(step.id()).action(step, choose))));
    } catch (RuntimeException e) {
      return new JMenuItem(
          Controls.action(step.declaration().title(), () -> Dialogs.showFailure(e)));
    }
  }

  /** The step's parameter panel, or a note on why there is none. */
  public static JComponent parameterPanel(StepSettings settings) {
    String id = settings.step().id();
    try {
      return StepFailure.guarded(
          id, () -> Objects.requireNonNull(StepUi.of(id).parameterPanel(settings)));
    } catch (RuntimeException e) {
      JComponent note = Controls.note(Dialogs.logged(e));
      note.setName("panel notice");
      return note;
    }
  }

  private static final class Item extends JMenuItem {
    private final String stepId;

    Item(String stepId, Action action) {
      super(action);
      this.stepId = stepId;
    }

    @Override
    protected void fireActionPerformed(ActionEvent event) {
      Dialogs.attempt(() -> StepFailure.guard(stepId, () -> super.fireActionPerformed(event)));
    }
  }
}
