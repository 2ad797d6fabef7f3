package org.spectrace.desktop.tracking.files;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JFileChooser;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.io.HorizonImport;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.desktop.api.FieldTitles;
import org.spectrace.desktop.kit.Choosers;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.Status;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.FileImporter;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.tracking.horizons.HorizonMaps;
import org.spectrace.desktop.tracking.horizons.Horizons;

/** Brings a file's horizons into a study's data: at once if the file is clear, else by a dialog. */
@ServiceProvider(service = FileImporter.class, position = 1000)
public final class HorizonImporter implements FileImporter {
  @Override
  public String content() {
    return "a horizon";
  }

  @Override
  public boolean accepts(Path file) {
    return HorizonFiles.isHorizonFile(file);
  }

  @Override
  public void importInto(Study study, Path file) {
    importFile(study, file);
  }

  /** On a cube, the study is turned to the horizon's map. */
  private static void importFile(Study study, Path file) {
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
    if (!data.isOpen()) {
      Dialogs.showFailure(
          new InputException(
              data.volume().name()
                  + " was closed meanwhile; open it and import the horizon again."));
      return;
    }
    List<String> names = new ArrayList<>();
    Horizons horizons = Horizons.of(data);
    for (Horizon horizon : read.horizons()) {
      String name = horizons.freeName(horizon.name());
      horizons = horizons.with(horizon.named(name));
      names.add(name);
    }
    data.edit("Import", horizons);
    if (data.volume().geometry() instanceof CubeGeometry) {
      study.view().show(HorizonMaps.placeOf(names.get(0)));
    }
    Status.show(
        "Imported " + String.join(", ", names) + ".",
        read.warnings().stream().map(FieldTitles.of(HorizonFiles.options())::in).toList());
  }
}
