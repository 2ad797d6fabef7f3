package org.spectrace.core.io;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The hidden folder that outputs are written in. Its owner holds a lock on a file in it. The system
 * frees that lock however the owner ends, so a later run can tell an abandoned folder from one in
 * use.
 */
final class PartialFolder {
  private static final String PREFIX = ".spectrace-partial-";
  private static final String LOCK = "owner.lock";
  private static final String PART = ".part";
  private static final int REMOVAL_ATTEMPTS = 100;

  /**
   * This process's folders, by name. It must not try their locks: closing the file would free them.
   */
  private static final Set<String> OWN = ConcurrentHashMap.newKeySet();

  private final Path path;
  private @Nullable RandomAccessFile lockFile;

  private PartialFolder(Path path) {
    this.path = path;
  }

  static PartialFolder create(Path parent) throws IOException {
    PartialFolder folder = new PartialFolder(Files.createTempDirectory(parent, PREFIX));
    OWN.add(nameOf(folder.path));
    folder.lock();
    return folder;
  }

  /** The file gets its name once it is locked, so a sweep never finds it free before that. */
  private void lock() {
    Path unnamed = path.resolve("owner.new");
    try {
      RandomAccessFile file = new RandomAccessFile(unnamed.toFile(), "rw");
      lockFile = file;
      if (file.getChannel().tryLock() != null) {
        Files.move(unnamed, path.resolve(LOCK), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException expected) {
      // On a file system without locks the folder serves as well, but is never swept.
    }
  }

  /** Where an output is written. */
  Path part(int index) {
    return path.resolve(index + PART);
  }

  /** Where the file that an output replaces is kept during the commit. */
  Path earlier(int index) {
    return path.resolve(index + ".earlier");
  }

  /** Gives up the folder, and leaves it on disk. */
  void release() {
    try {
      if (lockFile != null) {
        lockFile.close();
      }
    } catch (IOException expected) {
      // Nothing was written to it.
    }
    OWN.remove(nameOf(path));
  }

  /** At shutdown a writer may still be adding files. It cannot once the folder is gone. */
  void remove() throws IOException {
    // On NFS and Windows, a file that is open keeps its folder from being removed.
    release();
    for (int attempt = 1; Files.exists(path); attempt++) {
      try {
        removeWithFiles(path, filesIn(path));
      } catch (DirectoryNotEmptyException e) {
        if (attempt == REMOVAL_ATTEMPTS) {
          throw e;
        }
      }
    }
  }

  /** Removes the folders here whose owners are dead, as far as it may. */
  static synchronized void sweep(Path parent) {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "*")) {
      folders.forEach(PartialFolder::removeIfAbandoned);
    } catch (IOException | DirectoryIteratorException expected) {
      // They stay for another run.
    }
  }

  private static void removeIfAbandoned(Path folder) {
    try {
      if (!OWN.contains(nameOf(folder)) && isAbandoned(folder)) {
        List<Path> files = filesIn(folder);
        // Any other file may be the only copy of an earlier output.
        if (files.stream()
            .map(PartialFolder::nameOf)
            .allMatch(name -> name.equals(LOCK) || name.endsWith(PART))) {
          removeWithFiles(folder, files);
        }
      }
    } catch (IOException | UncheckedIOException | OverlappingFileLockException expected) {
      // It is another user's, or another run is removing it.
    }
  }

  private static boolean isAbandoned(Path folder) throws IOException {
    Path lock = folder.resolve(LOCK);
    if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
        || !Files.isRegularFile(lock, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (RandomAccessFile file = new RandomAccessFile(lock.toFile(), "r")) {
      return file.getChannel().tryLock(0, Long.MAX_VALUE, true) != null;
    }
  }

  /** The lock file comes last, so that a removal that is cut short can be finished later. */
  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted(Comparator.comparing(file -> file.endsWith(LOCK))).toList();
    }
  }

  private static void removeWithFiles(Path folder, List<Path> files) throws IOException {
    for (Path file : files) {
      Files.deleteIfExists(file);
    }
    Files.deleteIfExists(folder);
  }

  private static String nameOf(Path path) {
    return String.valueOf(path.getFileName());
  }
}
