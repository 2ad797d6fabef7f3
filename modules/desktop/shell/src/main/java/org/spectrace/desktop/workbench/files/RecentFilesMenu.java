package org.spectrace.desktop.workbench.files;

import java.io.File;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JMenu;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.LiveMenu;
import org.spectrace.desktop.workbench.session.RecentFiles;

/** File &gt; Recent Files. */
@ActionID(category = "File", id = "org.spectrace.desktop.RecentFiles")
@ActionRegistration(displayName = "Recent Files", lazy = false)
@ActionReference(path = "Menu/File", position = 120)
public final class RecentFilesMenu extends LiveMenu {
  @Override
  protected List<JComponent> items() {
    JMenu menu = new JMenu("Recent Files");
    for (RecentFiles.Entry entry : RecentFiles.entries()) {
      File file = new File(entry.file());
      menu.add(
              Controls.action(
                  file.getName(), () -> Opener.openAgain(file.toPath(), entry.overrides())))
          .setToolTipText(Controls.plain(entry.file()));
    }
    menu.setEnabled(menu.getItemCount() > 0);
    return List.of(menu);
  }
}
