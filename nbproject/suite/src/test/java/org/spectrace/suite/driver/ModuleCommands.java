package org.spectrace.suite.driver;

import java.util.Optional;
import java.util.Set;
import org.openide.modules.ModuleInfo;
import org.openide.util.Lookup;

/** Switches a module on, as Tools &gt; Plugins does. The module manager is not public API. */
final class ModuleCommands {
  private ModuleCommands() {}

  static Optional<String> enable(String codeName) {
    return Lookup.getDefault().lookupAll(ModuleInfo.class).stream()
        .filter(module -> module.getCodeNameBase().equals(codeName))
        .findFirst()
        .map(
            module -> {
              new Thread(() -> enable(module)).start();
              return "";
            });
  }

  private static void enable(ModuleInfo module) {
    try {
      Object manager = call(module, "getManager");
      Object lock = call(manager, "mutexPrivileged");
      call(lock, "enterWriteAccess");
      try {
        manager.getClass().getMethod("enable", Set.class).invoke(manager, Set.of(module));
      } finally {
        call(lock, "exitWriteAccess");
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }
}
