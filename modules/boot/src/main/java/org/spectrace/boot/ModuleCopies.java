package org.spectrace.boot;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.spectrace.boot.modules.Folders;

/**
 * Copies of a user's jars, for the command that changes them to run on. Windows cannot replace or
 * delete a jar that a class loader has open.
 */
final class ModuleCopies implements AutoCloseable {
  private final Path own;
  private final Path copies;

  private ModuleCopies(Path own, Path copies) {
    this.own = own;
    this.copies = copies;
  }

  /** Copies the whole folder, as a jar names its libraries by relative paths. */
  static ModuleCopies of(Path userDirectory) {
    Path own = userDirectory.resolve("modules");
    ModuleCopies made = new ModuleCopies(own, own);
    try (Stream<Path> files = Files.walk(own)) {
      made = new ModuleCopies(own, Files.createTempDirectory("spectrace-modules-"));
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = made.copyOf(file);
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
      return made;
    } catch (IOException | UncheckedIOException e) {
      // There are no such jars, or no room: then the jars themselves serve.
      made.close();
      return new ModuleCopies(own, own);
    }
  }

  List<Path> inPlaceOf(List<Path> jars) {
    return jars.stream().map(jar -> jar.startsWith(own) ? copyOf(jar) : jar).toList();
  }

  private Path copyOf(Path file) {
    return copies.resolve(own.relativize(file));
  }

  @Override
  public void close() {
    if (!copies.equals(own)) {
      Folders.discard(copies);
    }
  }
}
