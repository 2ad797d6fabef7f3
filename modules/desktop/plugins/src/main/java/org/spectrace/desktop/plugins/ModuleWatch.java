package org.spectrace.desktop.plugins;

import java.awt.EventQueue;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import org.openide.filesystems.FileUtil;
import org.openide.modules.ModuleInfo;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.openide.windows.OnShowing;
import org.spectrace.boot.StartReport;
import org.spectrace.boot.modules.Modules;
import org.spectrace.boot.modules.Refusal;
import org.spectrace.desktop.kit.Dialogs;

/** Names the modules that did not start, then has the platform follow each change to the files. */
@OnShowing
public final class ModuleWatch implements Runnable {
  private static final int PERIOD_MS = 500;
  private static final Logger LOG = Logger.getLogger(ModuleWatch.class.getName());

  private final Modules modules = Modules.ofThisProcess();
  private final RequestProcessor.Task task =
      new RequestProcessor(ModuleWatch.class).create(this::look);
  private String stamp = "";

  @Override
  public void run() {
    Set<String> loaded =
        Lookup.getDefault().lookupAll(ModuleInfo.class).stream()
            .filter(ModuleInfo::isEnabled)
            .map(ModuleInfo::getCodeNameBase)
            .collect(Collectors.toSet());
    List<String> failures = StartReport.close(loaded);
    if (!failures.isEmpty()) {
      Dialogs.warn(String.join("\n\n", failures));
    }
    task.schedule(0);
  }

  // Polled, because a user directory on a network drive sends no events.
  private void look() {
    try {
      String now = modules.stamp();
      if (!now.equals(stamp)) {
        stamp = now;
        modules.betweenChanges(() -> FileUtil.getConfigFile("Modules").refresh());
        EventQueue.invokeLater(PluginsDialog::modulesChanged);
      }
    } catch (IOException | Refusal e) {
      LOG.log(Level.FINE, "The modules' status files cannot be read", e);
    }
    task.schedule(PERIOD_MS);
  }
}
