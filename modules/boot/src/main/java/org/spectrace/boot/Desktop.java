package org.spectrace.boot;

import static org.spectrace.boot.Installation.setIfAbsent;

import java.awt.Toolkit;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.spectrace.boot.modules.Folders;
import org.spectrace.boot.modules.Modules;

/** Starts the NetBeans Platform on the application's cluster. */
final class Desktop {
  /** The platform's status when a desktop that is already open has taken the arguments. */
  private static final int HANDED_OVER = -1;

  private Desktop() {}

  /** Returns once the platform's own threads have taken over. */
  static void start(Installation installation, List<String> files)
      throws CannotStart, IOException, ReflectiveOperationException {
    // Before the display is tried, because AWT reads its properties only once.
    configure(installation);
    Display.require(files);
    requireWritable(installation.userDirectory());
    Restart.awaitPredecessor();
    StartReport.open(Modules.ofThisProcess());

    List<Path> jars = new ArrayList<>();
    jars.add(installation.home().resolve("lib/spectrace-branding.jar"));
    jars.addAll(Folders.filesIn(installation.platform().resolve("lib")));

    List<String> args = new ArrayList<>(List.of("--branding", "spectrace"));
    for (String file : files) {
      // Absolute, because a desktop that is already open takes them over, in its own folder.
      args.add(Path.of(file).toAbsolutePath().toString());
    }
    ClassLoader platform = Installation.load(jars);
    nameForTheDock();
    launch(platform, args.toArray(String[]::new));
  }

  /** Does what {@code org.netbeans.Main} does, which would exit with 4 after a hand-over. */
  private static void launch(ClassLoader platform, String[] args)
      throws ReflectiveOperationException {
    Method execute =
        platform
            .loadClass("org.netbeans.MainImpl")
            .getDeclaredMethod(
                "execute",
                String[].class,
                InputStream.class,
                OutputStream.class,
                OutputStream.class,
                AtomicReference.class);
    execute.setAccessible(true);
    AtomicReference<Method> main = new AtomicReference<>();
    int status = (int) execute.invoke(null, args, System.in, System.out, System.err, main);
    if (status != 0) {
      System.exit(status == HANDED_OVER ? 0 : status);
    }
    Objects.requireNonNull(main.get()).invoke(null, (Object) args);
  }

  /** An X11 dock labels a window by its class, which would otherwise be "java-lang-Thread". */
  private static void nameForTheDock() {
    try {
      Field name = Toolkit.getDefaultToolkit().getClass().getDeclaredField("awtAppClassName");
      name.setAccessible(true);
      name.set(null, "Spectrace");
    } catch (ReflectiveOperationException e) {
      // Only the X11 toolkit has the field.
    }
  }

  private static void configure(Installation installation) {
    setIfAbsent("netbeans.home", installation.platform().toString());
    setIfAbsent("netbeans.dirs", installation.cluster().toString());
    setIfAbsent("netbeans.user", installation.userDirectory().toString());
    // The platform's modules share one class loader.
    setIfAbsent("netbeans.moduleitem.dontverifyclassloader", "true");
    // The user's copy of a jar, as for the command. One that is out of date has been dropped.
    setIfAbsent("org.netbeans.core.startup.ModuleList.firstModuleJarWins", "true");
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
