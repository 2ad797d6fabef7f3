package org.spectrace.boot;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Checks that a window can open, and otherwise says how to get the same result without one. */
final class Display {
  private Display() {}

  static void require(List<String> files) throws CannotStart {
    if (!isReachable()) {
      throw new CannotStart(2, cause() + ", so the desktop cannot open. " + wayOut(files));
    }
  }

  private static boolean isReachable() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
    } catch (AWTError | LinkageError e) {
      return false;
    }
  }

  private static String cause() {
    String display = System.getenv().getOrDefault("DISPLAY", "");
    if (display.isBlank()) {
      return "There is no display";
    }
    Path libraries = Path.of(System.getProperty("java.home"), "lib");
    if (Files.exists(libraries.resolve("libawt.so"))
        && !Files.exists(libraries.resolve("libawt_xawt.so"))) {
      return "This Java is a headless one and can use no display";
    }
    return "There is no display that answers at DISPLAY=" + display;
  }

  private static String wayOut(List<String> files) {
    String program = quote(System.getProperty("spectrace.command", "spectrace"));
    String input = files.isEmpty() ? System.getProperty(Installation.WELCOME_FILE) : files.get(0);
    if (input == null) {
      return "For what works without one, run:\n\n  " + program + " --help";
    }
    String chain = System.getProperty(Installation.WELCOME_CHAIN, "");
    return "To run the analysis without one:\n\n  "
        + String.join(" ", program, "run", quote(shorten(input)), "-o", "out", chain).strip();
  }

  private static String shorten(String file) {
    Path here = Path.of("").toAbsolutePath();
    Path path = Path.of(file);
    return path.startsWith(here) ? here.relativize(path).toString() : file;
  }

  /** Quotes a word for a POSIX shell, if it needs it. */
  static String quote(String word) {
    return word.matches("[\\w./:=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
