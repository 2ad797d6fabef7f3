package org.spectrace.desktop.workbench.display;

import java.awt.Image;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.Timer;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.io.Destination;
import org.spectrace.core.model.Progress;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.api.figure.Png;
import org.spectrace.desktop.kit.Choosers;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.FigureSize;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.Status;
import org.spectrace.desktop.kit.TabPictures;
import org.spectrace.desktop.model.ChainEditor;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.ShownChains;
import org.spectrace.desktop.model.Study;

/** Saves or copies what a study's tab shows. */
final class Figures {
  private static final String EXTENSION = ".png";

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
                    drawing(study, snapshot, FigureSize.SCREEN),
                    image -> {
                      Toolkit.getDefaultToolkit()
                          .getSystemClipboard()
                          .setContents(new Copied(image), null);
                      Status.show("Copied the figure.");
                    }));
  }

  /** Waits for a picture that is being computed, for as long as its tab stays in sight. */
  private static void withSnapshot(Study study, Consumer<FigureSnapshot> use) {
    if (waiting != null) {
      waiting.stop();
      waiting = null;
    }
    TabPictures tab = TabPictures.of(study).filter(open -> open.root().isShowing()).orElse(null);
    if (tab != null && tab.isBusy()) {
      Status.show("The figure follows once the picture is computed.");
      waiting = new Timer(POLL_MS, event -> withSnapshot(study, use));
      waiting.start();
    } else if (tab != null) {
      Dialogs.attempt(() -> use.accept(new FigureSnapshot(tab)));
    }
  }

  /**
   * The caption states the data, the place and every parameter, defaults too, as the command takes
   * them.
   */
  private static Function<Progress, BufferedImage> drawing(
      Study study, FigureSnapshot snapshot, FigureSize size) {
    Function<Progress, ShownChains> onScreen = study.shown();
    String where = placeOf(study);
    String extraction =
        study.view().surface().orElse(null) instanceof Surface.Along along
            ? Chain.of(new StepCall("map", along.options()))
                .toString()
                .substring("map".length())
                .strip()
            : "";
    DataSet data = study.data();
    return progress -> {
      ShownChains shown = onScreen.apply(progress);
      // Each picture of a sweep has its own value in its heading.
      Map.Entry<String, Chain> first = shown.chains().entrySet().iterator().next();
      String steps =
          (first.getKey().isEmpty() ? "" : "First picture: ")
              + new ChainEditor(shown.steps(), data.shape()).spelledOut(first.getValue());
      String caption =
          Stream.of(data.volume().name(), where, extraction, steps)
              .filter(words -> !words.isEmpty())
              .collect(Collectors.joining("  ·  "));
      return snapshot.draw(size, caption, progress);
    };
  }

  private static String placeOf(Study study) {
    return study
        .view()
        .surface()
        .map(surface -> surface.title(study.data().volume().sampling().domain()))
        .or(study.view().slice()::title)
        .orElse("");
  }

  private static void chooseFile(Study study, FigureSnapshot snapshot) {
    JFileChooser chooser = Choosers.create("Export Figure");
    chooser.setFileFilter(new FileNameExtensionFilter("PNG image", "png"));
    chooser.setDialogType(JFileChooser.SAVE_DIALOG);
    String stem = study.data().volume().name().replaceFirst("\\.\\w+$", "");
    String what =
        (" " + study.title() + " " + placeOf(study)).stripTrailing().toLowerCase(Locale.ROOT);
    chooser.setSelectedFile(new File(stem + what.replaceAll("[^\\p{L}\\p{N}]+", "-") + EXTENSION));
    JComboBox<FigureSize> sizes = new JComboBox<>(FigureSize.values());
    sizes.setName("figure size");
    Choosers.addOption(chooser, "Size", sizes);
    if (Choosers.approved(chooser, "Export")) {
      Function<Progress, BufferedImage> drawing =
          drawing(study, snapshot, sizes.getItemAt(sizes.getSelectedIndex()));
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
                        drawing.apply(progress), Destination.of(List.of(file), inputs, exists));
                    return "Exported " + file + ".";
                  },
                  Status::show);
            }
          });
    }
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
