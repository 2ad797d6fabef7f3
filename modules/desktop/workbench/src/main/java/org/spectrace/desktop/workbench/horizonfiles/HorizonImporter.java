package org.spectrace.desktop.workbench.horizonfiles;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JFileChooser;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.io.HorizonImport;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.workbench.files.Choosers;
import org.spectrace.desktop.workbench.model.DataSet;
import org.spectrace.desktop.workbench.model.Study;
import org.spectrace.desktop.workbench.model.Workspace;
import org.spectrace.desktop.workbench.task.Dialogs;
import org.spectrace.desktop.workbench.task.Job;

/** Brings a file's horizons into a study's data: at once if the file is clear, else by a dialog. */
public final class HorizonImporter {
  private HorizonImporter() {}

  /**
   * Imports a file, such as a dropped one, into the current data. Call it on the event thread;
   * {@link HorizonFiles#isHorizonFile}, off that thread, tells whether a file is for here.
   */
  public static void importFile(Path file) {
    Workspace.get()
        .current()
        .ifPresentOrElse(
            study -> importFile(study, file),
            () ->
                Dialogs.showFailure(
                    new InputException(
                        file.getFileName()
                            + " is a horizon; open the seismic data that it belongs to first.")));
  }

  /** Imports a file into a study's data, and on a cube turns the study to its map. */
  public static void importFile(Study study, Path file) {
    Volume volume = study.data().volume();
    new Job("Importing " + file.getFileName())
        .run(
            progress -> clearReading(file, volume),
            read -> read.ifPresentOrElse(clear -> take(study, clear), () -> review(study, file)));
  }

  static void choose(Study study, boolean review) {
    JFileChooser chooser = Choosers.create("Import Horizon");
    chooser.setMultiSelectionEnabled(true);
    if (Choosers.approved(chooser, "Import")) {
      for (File file : chooser.getSelectedFiles()) {
        if (review) {
          review(study, file.toPath());
        } else {
          importFile(study, file.toPath());
        }
      }
    }
  }

  /** Nothing if the user should look. A file that no option could mend is refused here. */
  private static Optional<HorizonImport> clearReading(Path file, Volume volume) {
    try {
      return Optional.of(HorizonFiles.read(file, volume, Map.of()))
          .filter(read -> !read.ambiguous());
    } catch (InputException refused) {
      if (HorizonFiles.readerFor(file).preview(file, volume, Values.NONE).table()) {
        return Optional.empty();
      }
      throw new InputException(
          FieldTitles.of(HorizonFiles.options()).in(String.valueOf(refused.getMessage())), refused);
    }
  }

  private static void review(Study study, Path file) {
    Volume volume = study.data().volume();
    new Job("Reading " + file.getFileName())
        .run(
            progress -> HorizonFiles.readerFor(file),
            reader -> new ImportDialog(file, volume, reader, read -> take(study, read)).show());
  }

  private static void take(Study study, HorizonImport read) {
    DataSet data = study.data();
    if (!Workspace.get().dataSets().contains(data)) {
      Dialogs.showFailure(
          new InputException(
              data.volume().name()
                  + " was closed meanwhile; open it and import the horizon again."));
      return;
    }
    List<String> names = new ArrayList<>();
    for (Horizon horizon : read.horizons()) {
      String name = data.horizons().freeName(horizon.name());
      data.horizons().put(horizon.named(name));
      names.add(name);
    }
    if (data.volume().geometry() instanceof CubeGeometry) {
      study.view().showHorizon(names.get(0));
    }
    Status.show(
        "Imported " + String.join(", ", names) + ".",
        read.warnings().stream().map(FieldTitles.of(HorizonFiles.options())::in).toList());
  }
}
