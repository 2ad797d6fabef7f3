package org.spectrace.boot;

import java.io.IOException;
import java.util.function.Consumer;
import org.spectrace.boot.modules.Inventory;
import org.spectrace.boot.modules.Modules;

/** Lets another program's JVM, such as a Spark executor, load what the command would. */
public final class Guest {
  private Guest() {}

  /**
   * Publishes the settings, and gives the enabled modules of the application that holds this jar.
   * Nothing is written, so any number of machines may do so at once. The loader becomes this
   * thread's context loader.
   */
  public static ClassLoader load(Consumer<String> warnings) throws IOException {
    Installation installation = Installation.ofThisProcess();
    installation.publishSettings();
    Inventory inventory = Modules.ofThisProcess().inventory();
    inventory.warnings().forEach(warnings);
    return Batch.load(installation, inventory.jars());
  }
}
