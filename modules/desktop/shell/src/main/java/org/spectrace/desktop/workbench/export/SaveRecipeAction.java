package org.spectrace.desktop.workbench.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.Recipe;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.kit.Choosers;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.Status;
import org.spectrace.desktop.kit.StudyAction;
import org.spectrace.desktop.model.ChainEditor;
import org.spectrace.desktop.model.ShownChains;
import org.spectrace.desktop.model.Study;

/** File &gt; Save Recipe: the current chain with every default written out. */
@ActionID(category = "File", id = "org.spectrace.desktop.SaveRecipe")
@ActionRegistration(displayName = "Save Recipe", lazy = false)
@ActionReference(path = "Menu/File", position = 378)
public final class SaveRecipeAction extends StudyAction {
  public SaveRecipeAction() {
    super("Save Re&cipe…", SaveRecipeAction::save);
  }

  private static void write(Chain chain, Path file, List<Path> inputs) {
    Recipe.write(chain, Destination.of(List.of(file), inputs, true));
  }

  private static void save(Study study) {
    Volume volume = study.data().volume();
    ChainEditor editor = study.editor();
    Chain chain = editor.runnable(study.chain());
    Function<Progress, ShownChains> onScreen = study.shown();
    Optional<Surface> surface = study.view().surface();
    String name =
        chain.calls().isEmpty() ? "seismic" : chain.calls().get(chain.calls().size() - 1).id();
    Choosers.save(
        "Save Recipe",
        name,
        Recipe.EXTENSION,
        file ->
            new Job("Saving the recipe")
                .run(
                    progress -> {
                      if (editor.steps().missingFrom(chain).isEmpty()) {
                        Analysis analysis =
                            RunCommand.plan(
                                volume, sole(onScreen.apply(progress)).orElse(chain), surface);
                        write(analysis.chain(), file, analysis.inputFiles());
                      } else {
                        write(editor.spelledOut(chain), file, volume.file().stream().toList());
                      }
                      return "Saved " + file + ".";
                    },
                    Status::show));
  }

  /** A recipe holds one chain, of installed steps. */
  private static Optional<Chain> sole(ShownChains shown) {
    return Optional.ofNullable(shown.chains().get(""))
        .filter(chain -> Steps.installed().missingFrom(chain).isEmpty());
  }
}
