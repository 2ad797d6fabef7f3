package org.spectrace.desktop.workbench.session;

import java.nio.file.Path;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JMenu;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.windows.WindowManager;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.LiveMenu;

/** File &gt; Earlier Workspaces. */
@ActionID(category = "File", id = "org.spectrace.desktop.EarlierWorkspaces")
@ActionRegistration(displayName = "Earlier Workspaces", lazy = false)
@ActionReference(path = "Menu/File", position = 393)
public final class EarlierWorkspacesMenu extends LiveMenu {
  private static final int MOST_ITEMS = 12;

  @Override
  protected List<JComponent> items() {
    JMenu menu = new JMenu("Earlier Workspaces");
    List<Path> files = Session.get().earlier();
    for (Path file : files.subList(0, Math.min(MOST_ITEMS, files.size()))) {
      String title =
          String.valueOf(file.getFileName())
              .replaceFirst("\\.\\w+$", "")
              .replaceFirst("^(\\S+ \\d\\d)\\.(\\d\\d)\\.\\d\\d", "$1:$2 ");
      menu.add(Controls.action(title, () -> open(file)));
    }
    if (files.size() > MOST_ITEMS) {
      menu.add(Controls.action("More…", () -> chooseBeside(files.get(0))));
    }
    menu.setEnabled(!files.isEmpty());
    return List.of(menu);
  }

  private static void chooseBeside(Path latest) {
    JFileChooser chooser = Controls.fileChooser("Earlier Workspaces");
    chooser.setSelectedFile(latest.toFile());
    if (chooser.showOpenDialog(WindowManager.getDefault().getMainWindow())
        == JFileChooser.APPROVE_OPTION) {
      open(chooser.getSelectedFile().toPath());
    }
  }

  private static void open(Path file) {
    Session.get().open(file, () -> {});
  }
}
