package org.spectrace.boot.modules;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Changes to the files of a user directory that are made all together or not at all. */
final class Transaction implements AutoCloseable {
  private final Path user;
  private final Path scratch;
  private final Map<Path, Optional<Path>> changes = new LinkedHashMap<>();
  private final List<Path> leftovers = new ArrayList<>();

  /** Only under the lock for changes, since all share one scratch folder. */
  Transaction(Path user) {
    this.user = user;
    scratch = user.resolve("var/module-scratch");
    Folders.discard(scratch);
  }

  /** An empty folder that lasts as long as this does. */
  Path newFolder() throws IOException {
    // Its name is new, as Windows may have kept files of an earlier change.
    return Files.createTempDirectory(Files.createDirectories(scratch), "");
  }

  /** Moves in a file from one of this transaction's folders. */
  void put(String name, Path content) {
    changes.put(user.resolve(name), Optional.of(content));
  }

  void write(String name, String text) throws IOException {
    put(name, Files.writeString(newFolder().resolve("text"), text));
  }

  void delete(String name) {
    changes.put(user.resolve(name), Optional.empty());
  }

  /** Deletes a file last, unless it has been put again. It does no harm if it stays. */
  void abandon(String name) {
    leftovers.add(user.resolve(name));
  }

  /** Makes the changes in the order given, each by one rename, so a reader sees whole files. */
  void commit() throws IOException {
    Map<Path, Optional<Path>> undo = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, Optional<Path>> change : changes.entrySet()) {
        Path file = change.getKey();
        Optional<Path> before =
            Files.isRegularFile(file)
                ? Optional.of(Files.copy(file, newFolder().resolve("before")))
                : Optional.empty();
        set(file, change.getValue());
        undo.put(file, before);
      }
    } catch (IOException e) {
      for (Map.Entry<Path, Optional<Path>> change : undo.entrySet()) {
        set(change.getKey(), change.getValue());
      }
      throw e;
    }
    leftovers.stream().filter(file -> !changes.containsKey(file)).forEach(Folders::discard);
  }

  private static void set(Path file, Optional<Path> content) throws IOException {
    if (content.isPresent()) {
      Files.createDirectories(file.getParent());
      force(content.get());
      Files.move(content.get(), file, StandardCopyOption.ATOMIC_MOVE);
    } else {
      Files.deleteIfExists(file);
    }
  }

  /** Or a power cut could leave an empty file in the place of a working one. */
  private static void force(Path file) throws IOException {
    // A copy of a read-only file is read-only too.
    file.toFile().setWritable(true);
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(false);
    }
  }

  @Override
  public void close() {
    Folders.discard(scratch);
  }
}
