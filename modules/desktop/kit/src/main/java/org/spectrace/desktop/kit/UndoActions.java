package org.spectrace.desktop.kit;

import javax.swing.Action;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.model.MouseTool;

/** Undo and Redo for the data in the desktop's context. */
public final class UndoActions {
  private UndoActions() {}

  /** A tool's unfinished work goes first. */
  @ActionID(category = "Edit", id = "org.spectrace.desktop.Undo")
  @ActionRegistration(displayName = "Undo", lazy = false)
  @ActionReferences({
    @ActionReference(path = "Menu/Editing", position = 100),
    @ActionReference(path = "Shortcuts", name = "D-Z")
  })
  public static Action undo() {
    return new StudyAction(
        "&Undo",
        study -> study.data().toUndo().isPresent() || study.data().workspace().tool().isPresent(),
        study -> {
          if (!study.data().workspace().tool().map(MouseTool::undo).orElse(false)) {
            study.data().toUndo().ifPresent(title -> Status.show("Undid " + title + "."));
            study.data().undo();
          }
        });
  }

  @ActionID(category = "Edit", id = "org.spectrace.desktop.Redo")
  @ActionRegistration(displayName = "Redo", lazy = false)
  @ActionReferences({
    @ActionReference(path = "Menu/Editing", position = 200),
    @ActionReference(path = "Shortcuts", name = "D-Y")
  })
  public static Action redo() {
    return new StudyAction(
        "&Redo",
        study -> study.data().toRedo().isPresent(),
        study -> {
          study.data().toRedo().ifPresent(title -> Status.show("Redid " + title + "."));
          study.data().redo();
        });
  }
}
