package org.spectrace.desktop.workbench.files;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.io.File;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.kit.Choosers;

/** File &gt; Open. */
@ActionID(category = "File", id = "org.spectrace.desktop.Open")
@ActionRegistration(displayName = "&Open…")
@ActionReferences({
  @ActionReference(path = "Menu/File", position = 100),
  @ActionReference(path = "Shortcuts", name = "D-O")
})
public final class OpenAction implements ActionListener {
  @Override
  public void actionPerformed(ActionEvent event) {
    JFileChooser chooser = Choosers.create("Open Seismic Data");
    Choosers.offerSeismicFormats(chooser);
    chooser.setMultiSelectionEnabled(true);
    if (Choosers.approved(chooser, "Open")) {
      File[] files = chooser.getSelectedFiles();
      if (files.length == 1) {
        Opener.choose(files[0].toPath());
      } else {
        Opener.openAll(Stream.of(files).map(File::toPath).toList());
      }
    }
  }
}
