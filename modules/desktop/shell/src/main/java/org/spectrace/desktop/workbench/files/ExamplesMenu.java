package org.spectrace.desktop.workbench.files;

import java.util.List;
import javax.swing.JComponent;
import javax.swing.JMenu;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.Lookup;
import org.spectrace.core.synth.SyntheticModel;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.LiveMenu;

/** File &gt; Open Example: every installed synthetic model. */
@ActionID(category = "File", id = "org.spectrace.desktop.OpenExample")
@ActionRegistration(displayName = "Open Example", lazy = false)
@ActionReference(path = "Menu/File", position = 200, separatorAfter = 250)
public final class ExamplesMenu extends LiveMenu {
  @Override
  protected List<JComponent> items() {
    JMenu menu = new JMenu("Open Example");
    menu.setMnemonic('x');
    for (SyntheticModel model : Lookup.getDefault().lookupAll(SyntheticModel.class)) {
      menu.add(Controls.action(model.declaration().title(), () -> Opener.open(model)))
          .setToolTipText(Controls.plain(model.declaration().summary()));
    }
    menu.setEnabled(menu.getItemCount() > 0);
    return List.of(menu);
  }
}
