package org.spectrace.boot;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.spectrace.boot.modules.Inventory;
import org.spectrace.boot.modules.Modules;

/** Runs a command on the enabled modules' jars. The module system is slow to start, and locks. */
final class Batch {
  private static final String COMMAND_MODULE = "org.spectrace.batch.command";

  private Batch() {}

  /** Returns the command's exit code. */
  static int run(Installation installation, String[] args)
      throws CannotStart, IOException, ReflectiveOperationException {
    Modules modules = Modules.ofThisProcess();
    modules.catchUp().forEach(System.err::println);
    Inventory inventory = modules.inventory();
    inventory.warnings().forEach(System.err::println);
    if (!args[0].equals("modules")) {
      return run(installation, load(installation, inventory.jars()), args);
    }
    try (ModuleCopies copies = ModuleCopies.of(installation.userDirectory());
        URLClassLoader loader = load(installation, copies.inPlaceOf(inventory.jars()))) {
      return run(installation, loader, args);
    }
  }

  private static int run(Installation installation, ClassLoader loader, String[] args)
      throws CannotStart, ReflectiveOperationException {
    Class<?> command;
    try {
      command = loader.loadClass(COMMAND_MODULE + ".Command");
    } catch (ClassNotFoundException e) {
      throw new CannotStart(
          1,
          "Commands need the module "
              + COMMAND_MODULE
              + ", which cannot be loaded; install it under Tools > Plugins, or delete a damaged copy from "
              + installation.userDirectory().resolve("modules")
              + ".");
    }
    return (int) command.getMethod("run", String[].class).invoke(null, (Object) args);
  }

  /** Loads the enabled modules, and the one library of the platform that they need. */
  static URLClassLoader load(Installation installation, List<Path> modules) throws IOException {
    List<Path> jars = new ArrayList<>(modules);
    jars.add(installation.platform().resolve("lib/org-openide-util-lookup.jar"));
    return Installation.load(jars);
  }
}
