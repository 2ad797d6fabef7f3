package org.spectrace.core.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.spectrace.core.model.InputException;

/**
 * The names that a hidden folder's files will get, as a file in it. It keeps a second run from the
 * same output, and counts only while the folder's owner lives.
 */
final class Claim {
  static final String FILE = "outputs";
  private static final String FORMAT = "spectrace-outputs 1";

  /** No system allows it in a name. */
  private static final String SEPARATOR = "/";

  private static final int ATTEMPTS = 6;
  private static final int LONGEST_PAUSE_MS = 80;

  private Claim() {}

  /**
   * Writes the claim, and then looks for others. Two runs that start together see each other, so
   * both step back and try again after a random pause.
   *
   * @throws InputException if a run that is alive writes one of the files
   */
  static void stake(Path folder, Destination destination) throws IOException {
    List<String> names = destination.files().stream().map(Claim::nameOf).toList();
    for (int attempt = 1; ; attempt++) {
      Files.writeString(folder.resolve(FILE), FORMAT + SEPARATOR + String.join(SEPARATOR, names));
      Optional<Path> taken = takenByOthers(folder, destination);
      if (taken.isEmpty()) {
        return;
      }
      Files.writeString(folder.resolve(FILE), FORMAT);
      if (attempt == ATTEMPTS) {
        throw new InputException(
            "Another run is writing "
                + taken.get()
                + "; wait for it, stop it, or choose another name for the output.");
      }
      LockSupport.parkNanos(
          TimeUnit.MILLISECONDS.toNanos(ThreadLocalRandom.current().nextInt(LONGEST_PAUSE_MS)));
    }
  }

  private static Optional<Path> takenByOthers(Path own, Destination destination) {
    boolean ignoresCase = Files.exists(own.resolve(FILE.toUpperCase(Locale.ROOT)));
    Set<String> taken = new TreeSet<>(ignoresCase ? String.CASE_INSENSITIVE_ORDER : null);
    for (Path other : PartialFolder.inUseIn(destination.folder())) {
      if (!nameOf(other).equals(nameOf(own))) {
        taken.addAll(namesIn(other));
      }
    }
    return destination.files().stream().filter(file -> taken.contains(nameOf(file))).findFirst();
  }

  private static List<String> namesIn(Path folder) {
    try {
      List<String> parts = List.of(Files.readString(folder.resolve(FILE)).split(SEPARATOR, -1));
      return parts.get(0).equals(FORMAT) ? parts.subList(1, parts.size()) : List.of();
    } catch (IOException none) {
      return List.of();
    }
  }

  private static String nameOf(Path path) {
    return String.valueOf(path.getFileName());
  }
}
