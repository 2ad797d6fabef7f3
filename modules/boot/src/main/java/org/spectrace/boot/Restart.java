package org.spectrace.boot;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Starts a new desktop as this one ends. The platform leaves that to a launcher script. */
public final class Restart {
  private static final String AFTER = "spectrace.restart.after";

  private Restart() {}

  /** Runs something that ends this process, or that returns if the user thinks better of it. */
  public static void by(Runnable exit) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.removeIf(word -> word.startsWith("-D" + AFTER));
    command.add("-D" + AFTER + "=" + ProcessHandle.current().pid());
    command.add("-jar");
    command.add(Path.of(System.getProperty("spectrace.home"), "lib/spectrace-boot.jar").toString());
    Thread hook = new Thread(() -> spawn(command), "restart");
    Runtime.getRuntime().addShutdownHook(hook);
    exit.run();
    Runtime.getRuntime().removeShutdownHook(hook);
  }

  /** In the new process, waits until the old one has let go of the user directory. */
  static void awaitPredecessor() {
    Long pid = Long.getLong(AFTER);
    if (pid != null) {
      ProcessHandle.of(pid)
          .ifPresent(old -> old.onExit().completeOnTimeout(old, 10, TimeUnit.SECONDS).join());
    }
  }

  private static void spawn(List<String> command) {
    try {
      new ProcessBuilder(command).inheritIO().start();
    } catch (IOException e) {
      System.err.println("Spectrace could not restart (" + e.getMessage() + "); start it again.");
    }
  }
}
