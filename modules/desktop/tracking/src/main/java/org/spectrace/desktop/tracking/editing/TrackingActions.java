package org.spectrace.desktop.tracking.editing;

import javax.swing.Action;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.StudyAction;
import org.spectrace.desktop.kit.UndoActions;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.tracking.horizons.Horizons;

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
    return new StudyAction("&Track", study -> TrackingWindow.take(TrackingTool.Use.SEED));
  }

  @ActionID(category = "Horizon", id = ID + "New")
  @ActionRegistration(displayName = "Track New Horizon", lazy = false)
  @ActionReference(path = MENU, position = 520)
  public static Action trackNew() {
    return new StudyAction(
        "Track &New Horizon",
        study -> {
          HorizonEditor.get().startNew(study);
          TrackingWindow.take(TrackingTool.Use.SEED);
        });
  }

  @ActionID(category = "Horizon", id = ID + "Pick")
  @ActionRegistration(displayName = "Pick by Hand", lazy = false)
  @ActionReference(path = MENU, position = 525)
  public static Action pick() {
    return new StudyAction("Pick by &Hand", study -> TrackingWindow.take(TrackingTool.Use.PICK));
  }

  @ActionID(category = "Horizon", id = ID + "Erase")
  @ActionRegistration(displayName = "Erase Picks", lazy = false)
  @ActionReference(path = MENU, position = 530)
  public static Action erase() {
    return new StudyAction(
        "Erase &Picks",
        study -> !Horizons.of(study.data()).all().isEmpty(),
        study -> TrackingWindow.take(TrackingTool.Use.ERASE));
  }

  @ActionID(category = "Horizon", id = ID + "Undo")
  @ActionRegistration(displayName = "Undo", lazy = false)
  @ActionReference(path = MENU, position = 610, separatorBefore = 600)
  public static Action undo() {
    return UndoActions.undo();
  }

  @ActionID(category = "Horizon", id = ID + "Redo")
  @ActionRegistration(displayName = "Redo", lazy = false)
  @ActionReference(path = MENU, position = 620)
  public static Action redo() {
    return UndoActions.redo();
  }

  static void askForName(Study study) {
    new TrackingSettings(study)
        .horizon()
        .ifPresent(
            horizon ->
                Dialogs.askForName("Rename Horizon", horizon.name())
                    .ifPresent(name -> HorizonEditor.get().rename(study, horizon, name)));
  }
}
