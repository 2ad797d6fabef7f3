package org.spectrace.desktop.wells.importing;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.swing.JFileChooser;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.desktop.kit.Choosers;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.StudyAction;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.FileImporter;
import org.spectrace.desktop.model.Study;
import org.spectrace.wells.model.files.WellFile;

/** Takes a well's files. Files that come together are one well, unless several are logs. */
@ServiceProvider(service = FileImporter.class, position = 500)
public final class WellImporter implements FileImporter {
  @Override
  public String content() {
    return "a well's file";
  }

  @Override
  public boolean accepts(Path file) {
    return WellFile.of(file).isPresent();
  }

  @Override
  public void importInto(Study study, Path file) {
    importFiles(study.data(), List.of(file));
  }

  private static void importFiles(DataSet data, List<Path> files) {
    new Job("Reading a well")
        .run(
            progress -> files.stream().map(WellFile::of).toList(),
            kinds -> {
              for (int i = 0; i < files.size(); i++) {
                Path file = files.get(i);
                kinds
                    .get(i)
                    .ifPresentOrElse(
                        kind -> WellDialog.offer(data, kind, file), () -> refuse(file));
              }
            });
  }

  private static void refuse(Path file) {
    Dialogs.warn(
        "Nothing in "
            + file.getFileName()
            + " says what kind of well file it is; choose Well > Import Well with Options, and give it in its own field.");
  }

  /** Import Well. */
  @ActionID(category = "File", id = "org.spectrace.desktop.ImportWell")
  @ActionRegistration(displayName = "Import Well", lazy = false)
  @ActionReferences({
    @ActionReference(path = "Menu/File", position = 280),
    @ActionReference(path = "Menu/Well", position = 10)
  })
  public static final class Import extends StudyAction {
    public Import() {
      super("Import &Well…", study -> choose(study.data()));
    }

    private static void choose(DataSet data) {
      JFileChooser chooser =
          Choosers.create("Import Well: its logs, and any deviation survey, check shots and tops");
      chooser.setMultiSelectionEnabled(true);
      if (Choosers.approved(chooser, "Import")) {
        importFiles(data, Arrays.stream(chooser.getSelectedFiles()).map(File::toPath).toList());
      }
    }
  }

  /** Import Well with Options. */
  @ActionID(category = "File", id = "org.spectrace.desktop.ReviewWell")
  @ActionRegistration(displayName = "Import Well with Options", lazy = false)
  @ActionReference(path = "Menu/Well", position = 20, separatorAfter = 30)
  public static final class Review extends StudyAction {
    public Review() {
      super("Import Well with &Options…", study -> WellDialog.edit(study.data(), Optional.empty()));
    }
  }
}
