package org.spectrace.desktop.workbench.window;

import java.util.concurrent.Callable;
import org.openide.modules.OnStop;
import org.openide.util.Mutex;
import org.spectrace.desktop.workbench.files.Exporter;

/** Asks before the application quits in the middle of an export. */
@OnStop
public final class ExitGuard implements Callable<Boolean> {
  @Override
  public Boolean call() {
    return Mutex.EVENT.readAccess((Mutex.Action<Boolean>) () -> Exporter.stopExports(data -> true));
  }
}
