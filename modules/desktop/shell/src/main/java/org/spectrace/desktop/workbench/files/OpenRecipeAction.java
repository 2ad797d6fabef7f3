package org.spectrace.desktop.workbench.files;

import java.nio.file.Path;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.spectrace.core.io.Recipe;
import org.spectrace.desktop.kit.Choosers;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.StudyAction;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Study;

/** File &gt; Open Recipe: a stored chain in a new tab on the current data. */
@ActionID(category = "File", id = "org.spectrace.desktop.OpenRecipe")
@ActionRegistration(displayName = "Open Recipe", lazy = false)
@ActionReference(path = "Menu/File", position = 376, separatorBefore = 375)
public final class OpenRecipeAction extends StudyAction {
  public OpenRecipeAction() {
    super(
        "Open &Recipe…",
        study ->
            Choosers.open("Open Recipe", Recipe.EXTENSION).ifPresent(file -> apply(file, study)));
  }

  static void apply(Path file, Study beside) {
    DataSet data = beside.data();
    new Job("Opening " + file.getFileName())
        .run(
            progress -> Recipe.read(file),
            chain -> {
              if (data.isOpen()) {
                data.addStudy(chain).activate();
              }
            });
  }
}
