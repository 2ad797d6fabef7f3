package org.spectrace.desktop.workbench.files;

import java.io.File;
import javax.swing.JFileChooser;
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

  public static void offerSeismicFormats(JFileChooser chooser) {
    for (VolumeFormat format : Volumes.formats()) {
      chooser.setFileFilter(
          new FileNameExtensionFilter(format.title(), format.extensions().toArray(String[]::new)));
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
