package org.spectrace.desktop.workbench.display;

import java.awt.Image;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.Timer;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;
import org.openide.awt.StatusDisplayer;
import org.spectrace.core.io.Destination;
import org.spectrace.desktop.api.figure.Png;
import org.spectrace.desktop.workbench.files.Choosers;
import org.spectrace.desktop.workbench.frequency.Way;
import org.spectrace.desktop.workbench.model.Study;
import org.spectrace.desktop.workbench.task.Dialogs;
import org.spectrace.desktop.workbench.task.Job;

/** Saves or copies what a study's tab shows. */
final class Figures {
  private static final String EXTENSION = ".png";
  private static final int STATUS_MS = 30_000;

  private static final int POLL_MS = 100;

  /** A later request takes the place of one that waits. */
  private static @Nullable Timer waiting;

  private Figures() {}

  static void export(Study study) {
    withSnapshot(study, snapshot -> chooseFile(study, snapshot));
  }

  static void copy(Study study) {
    withSnapshot(
        study,
        snapshot ->
            new Job("Copying the figure")
                .run(
                    snapshot::draw,
                    image -> {
                      Toolkit.getDefaultToolkit()
                          .getSystemClipboard()
                          .setContents(new Copied(image), null);
                      tell("Copied the figure.");
                    }));
  }

  /** Waits for a picture that is being computed, for as long as its tab stays in sight. */
  private static void withSnapshot(Study study, Consumer<Snapshot> use) {
    if (waiting != null) {
      waiting.stop();
      waiting = null;
    }
    Tab tab = Tab.of(study).filter(open -> open.root().isShowing()).orElse(null);
    if (tab != null && tab.isBusy()) {
      tell("The figure follows once the picture is computed.");
      waiting = new Timer(POLL_MS, event -> withSnapshot(study, use));
      waiting.start();
    } else if (tab != null) {
      Dialogs.attempt(() -> use.accept(new Snapshot(tab, captionOf(study))));
    }
  }

  private static String captionOf(Study study) {
    return Stream.of(study.data().volume().name(), placeOf(study), stepsOf(study))
        .filter(words -> !words.isEmpty())
        .collect(Collectors.joining("  ·  "));
  }

  /** A slider or blend shows the transform's amplitude, whatever attributes the chain has. */
  private static String stepsOf(Study study) {
    return Way.of(study).isSpectral()
        ? study.editor().timeFrequency(study.chain()).map(front -> front + " amplitude").orElse("")
        : study.editor().runnable(study.chain()).toString();
  }

  private static String placeOf(Study study) {
    return study
        .view()
        .surface()
        .map(surface -> surface.title(study.data().volume().sampling().domain()))
        .or(study.view().slice()::title)
        .orElse("");
  }

  private static void chooseFile(Study study, Snapshot snapshot) {
    JFileChooser chooser = Choosers.create("Export Figure");
    chooser.setFileFilter(new FileNameExtensionFilter("PNG image", "png"));
    chooser.setDialogType(JFileChooser.SAVE_DIALOG);
    String stem = study.data().volume().name().replaceFirst("\\.\\w+$", "");
    String what =
        (" "
                + (Way.of(study).isSpectral() ? Way.of(study).toString() : study.title())
                + " "
                + placeOf(study))
            .stripTrailing()
            .toLowerCase(Locale.ROOT);
    chooser.setSelectedFile(new File(stem + what.replaceAll("[^\\p{L}\\p{N}]+", "-") + EXTENSION));
    if (Choosers.approved(chooser, "Export")) {
      String chosen = chooser.getSelectedFile().getPath();
      Path file =
          Path.of(
              chosen.toLowerCase(Locale.ROOT).endsWith(EXTENSION) ? chosen : chosen + EXTENSION);
      Job job = new Job("Exporting the figure");
      job.run(
          progress -> Files.exists(file),
          exists -> {
            if (!exists || Dialogs.confirm(file + " already exists. Replace it?", "Replace")) {
              List<Path> inputs = study.data().volume().file().stream().toList();
              job.run(
                  progress -> {
                    Png.write(
                        snapshot.draw(progress), Destination.of(List.of(file), inputs, exists));
                    return "Exported " + file + ".";
                  },
                  Figures::tell);
            }
          });
    }
  }

  private static void tell(String status) {
    StatusDisplayer.getDefault()
        .setStatusText(status, StatusDisplayer.IMPORTANCE_ANNOTATION)
        .clear(STATUS_MS);
  }

  /** An image on the clipboard. */
  private record Copied(Image image) implements Transferable {
    @Override
    public DataFlavor[] getTransferDataFlavors() {
      return new DataFlavor[] {DataFlavor.imageFlavor};
    }

    @Override
    public boolean isDataFlavorSupported(DataFlavor flavor) {
      return DataFlavor.imageFlavor.equals(flavor);
    }

    @Override
    public Object getTransferData(DataFlavor flavor) throws UnsupportedFlavorException {
      if (!isDataFlavorSupported(flavor)) {
        throw new UnsupportedFlavorException(flavor);
      }
      return image;
    }
  }
}
