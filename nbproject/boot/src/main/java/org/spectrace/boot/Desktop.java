package org.spectrace.boot;

import static org.spectrace.boot.Installation.setIfAbsent;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts the NetBeans Platform on the application's cluster. */
final class Desktop {
  private Desktop() {}

  /** Returns once the platform's own threads have taken over. */
  static void start(Installation installation, List<String> files)
      throws CannotStart, IOException, ReflectiveOperationException {
    // Before the display is tried, because AWT reads its properties only once.
    configure(installation);
    Display.require(files);
    requireWritable(installation.userDirectory());

    List<Path> jars = new ArrayList<>();
    jars.add(installation.home().resolve("lib/spectrace-branding.jar"));
    jars.addAll(Installation.filesIn(installation.platform().resolve("lib")));

    List<String> args = new ArrayList<>(List.of("--branding", "spectrace"));
    for (String file : files) {
      // Absolute, because a desktop that is already open takes them over, in its own folder.
      args.add(Path.of(file).toAbsolutePath().toString());
    }
    Installation.load(jars)
        .loadClass("org.netbeans.Main")
        .getMethod("main", String[].class)
        .invoke(null, (Object) args.toArray(String[]::new));
  }

  private static void configure(Installation installation) {
    setIfAbsent("netbeans.home", installation.platform().toString());
    setIfAbsent("netbeans.dirs", installation.cluster().toString());
    setIfAbsent("netbeans.user", installation.userDirectory().toString());
    // The platform's modules share one class loader.
    setIfAbsent("netbeans.moduleitem.dontverifyclassloader", "true");
    setIfAbsent("netbeans.buildnumber", System.getProperty("spectrace.version"));
    setIfAbsent("apple.awt.application.name", "Spectrace");
    setIfAbsent("awt.useSystemAAFontSettings", "on");
  }

  private static void requireWritable(Path userDirectory) throws CannotStart {
    boolean writable;
    try {
      writable =
          Files.isWritable(
              Files.isDirectory(userDirectory)
                  ? userDirectory
                  : Files.createDirectories(userDirectory));
    } catch (IOException e) {
      writable = false;
    }
    if (!writable) {
      throw new CannotStart(
          2,
          "The desktop cannot keep its settings in "
              + userDirectory
              + "; set SPECTRACE_USERDIR to a folder that you can write to.");
    }
  }
}
