package org.spectrace.desktop.workbench.export;

import java.util.concurrent.Callable;
import org.openide.modules.OnStop;
import org.openide.util.Mutex;

/** Asks before the application quits in the middle of an export. */
@OnStop
public final class ExitGuard implements Callable<Boolean> {
  @Override
  public Boolean call() {
    return Mutex.EVENT.readAccess((Mutex.Action<Boolean>) () -> Exporter.stopExports(data -> true));
  }
}
