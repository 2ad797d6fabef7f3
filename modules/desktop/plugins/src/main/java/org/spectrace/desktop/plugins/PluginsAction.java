package org.spectrace.desktop.plugins;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;

/** Tools &gt; Plugins. */
@ActionID(category = "Tools", id = "org.spectrace.desktop.Plugins")
@ActionRegistration(displayName = "&Plugins")
@ActionReference(path = "Menu/Tools", position = 1400)
public final class PluginsAction implements ActionListener {
  @Override
  public void actionPerformed(ActionEvent event) {
    PluginsDialog.open();
  }
}
