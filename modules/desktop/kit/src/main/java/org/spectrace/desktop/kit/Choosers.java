package org.spectrace.desktop.kit;

import java.awt.GridLayout;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.openide.util.NbPreferences;
import org.openide.windows.WindowManager;
import org.spectrace.core.io.VolumeFormat;
import org.spectrace.core.io.Volumes;
import org.spectrace.desktop.api.view.Controls;

/** File choosers that start where the last one ended. */
public final class Choosers {
  private static final String FOLDER = "folder";

  private Choosers() {}

  public static JFileChooser create(String title) {
    JFileChooser chooser = Controls.fileChooser(title);
    chooser.setCurrentDirectory(
        new File(
            NbPreferences.forModule(Choosers.class).get(FOLDER, System.getProperty("user.dir"))));
    return chooser;
  }

  /** Puts a control at the chooser's side. */
  public static void addOption(JFileChooser chooser, String title, JComponent control) {
    JPanel rows = new JPanel(new GridLayout(2, 1));
    rows.add(new JLabel(title));
    rows.add(control);
    JPanel side = new JPanel();
    side.add(rows);
    chooser.setAccessory(side);
  }

  public static void offerSeismicFormats(JFileChooser chooser) {
    for (VolumeFormat format : Volumes.formats()) {
      chooser.setFileFilter(
          new FileNameExtensionFilter(format.title(), format.extensions().toArray(String[]::new)));
    }
  }

  /** Asks for a file of one kind. */
  public static Optional<Path> open(String title, String extension) {
    JFileChooser chooser = create(title);
    chooser.setFileFilter(new FileNameExtensionFilter("*." + extension, extension));
    return approved(chooser, "Open")
        ? Optional.of(chooser.getSelectedFile().toPath())
        : Optional.empty();
  }

  /**
   * Asks where to save, adds the extension if it is left out, and asks before a file is replaced.
   */
  public static void save(String title, String name, String extension, Consumer<Path> writer) {
    JFileChooser chooser = create(title);
    chooser.setFileFilter(new FileNameExtensionFilter("*." + extension, extension));
    chooser.setDialogType(JFileChooser.SAVE_DIALOG);
    chooser.setSelectedFile(new File(name + "." + extension));
    if (approved(chooser, "Save")) {
      String typed = chooser.getSelectedFile().getPath();
      Path file =
          Path.of(
              typed.toLowerCase(Locale.ROOT).endsWith("." + extension)
                  ? typed
                  : typed + "." + extension);
      new Job("Looking for " + file.getFileName())
          .run(
              progress -> Files.exists(file),
              exists -> {
                if (!exists || Dialogs.confirm(file + " already exists. Replace it?", "Replace")) {
                  writer.accept(file);
                }
              });
    }
  }

  public static boolean approved(JFileChooser chooser, String verb) {
    if (chooser.showDialog(WindowManager.getDefault().getMainWindow(), verb)
        != JFileChooser.APPROVE_OPTION) {
      return false;
    }
    NbPreferences.forModule(Choosers.class).put(FOLDER, chooser.getCurrentDirectory().getPath());
    return true;
  }
}
