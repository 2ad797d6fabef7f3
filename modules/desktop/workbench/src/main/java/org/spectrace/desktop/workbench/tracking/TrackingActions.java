package org.spectrace.desktop.workbench.tracking;

import java.awt.event.ActionEvent;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.AbstractAction;
import javax.swing.Action;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.workbench.model.Study;
import org.spectrace.desktop.workbench.model.Workspace;

/** The tracking and editing entries of the Horizon menu. */
public final class TrackingActions {
  private static final String MENU = "Menu/Horizon";
  private static final String ID = "org.spectrace.desktop.tracking.";

  private TrackingActions() {}

  @ActionID(category = "Horizon", id = ID + "Track")
  @ActionRegistration(displayName = "Track", lazy = false)
  @ActionReferences({
    @ActionReference(path = MENU, position = 510, separatorBefore = 500),
    @ActionReference(path = "Shortcuts", name = "D-T")
  })
  public static Action track() {
    return new Entry("&Track", study -> true, study -> TrackingWindow.take(Tools.Tool.SEED));
  }

  @ActionID(category = "Horizon", id = ID + "New")
  @ActionRegistration(displayName = "Track New Horizon", lazy = false)
  @ActionReference(path = MENU, position = 520)
  public static Action trackNew() {
    return new Entry(
        "Track &New Horizon",
        study -> true,
        study -> {
          HorizonEditor.get().startNew(study);
          TrackingWindow.take(Tools.Tool.SEED);
        });
  }

  @ActionID(category = "Horizon", id = ID + "Erase")
  @ActionRegistration(displayName = "Erase Picks", lazy = false)
  @ActionReference(path = MENU, position = 530)
  public static Action erase() {
    return new Entry(
        "Erase &Picks",
        study -> !study.data().horizons().all().isEmpty(),
        study -> TrackingWindow.take(Tools.Tool.ERASE));
  }

  @ActionID(category = "Horizon", id = ID + "Undo")
  @ActionRegistration(displayName = "Undo", lazy = false)
  @ActionReferences({
    @ActionReference(path = MENU, position = 610, separatorBefore = 600),
    @ActionReference(path = "Shortcuts", name = "D-Z")
  })
  public static Action undo() {
    HorizonEditor editor = HorizonEditor.get();
    return new Entry(
        "&Undo",
        study -> editor.busy() || editor.history(study).toUndo().isPresent(),
        editor::undo);
  }

  @ActionID(category = "Horizon", id = ID + "Redo")
  @ActionRegistration(displayName = "Redo", lazy = false)
  @ActionReferences({
    @ActionReference(path = MENU, position = 620),
    @ActionReference(path = "Shortcuts", name = "D-Y")
  })
  public static Action redo() {
    HorizonEditor editor = HorizonEditor.get();
    return new Entry("&Redo", study -> editor.history(study).toRedo().isPresent(), editor::redo);
  }

  static void askForName(Study study) {
    new Choices(study)
        .horizon()
        .ifPresent(
            horizon -> {
              var question = new NotifyDescriptor.InputLine("Name:", "Rename Horizon");
              question.setInputText(horizon.name());
              if (NotifyDescriptor.OK_OPTION.equals(
                  DialogDisplayer.getDefault().notify(question))) {
                HorizonEditor.get().rename(study, horizon, question.getInputText().strip());
              }
            });
  }

  private static final class Entry extends AbstractAction {
    private final Predicate<Study> possible;
    private final Consumer<Study> effect;

    Entry(String name, Predicate<Study> possible, Consumer<Study> effect) {
      super(name);
      this.possible = possible;
      this.effect = effect;
      Runnable announce = () -> firePropertyChange("enabled", null, isEnabled());
      Workspace.get().addListener(announce);
      HorizonEditor.get().addListener(announce);
    }

    @Override
    public boolean isEnabled() {
      return Workspace.get().current().filter(possible).isPresent();
    }

    @Override
    public void actionPerformed(ActionEvent event) {
      Workspace.get().current().ifPresent(effect);
    }
  }
}
