package org.spectrace.core.io;

import java.io.IOException;
import java.io.SyncFailedException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.InputException;

/**
 * The hidden folder that outputs are written in. Its owner holds a lock on a file in it. The system
 * frees that lock however the owner ends, so a later run can tell an abandoned folder from one in
 * use.
 */
final class PartialFolder {
  private static final String PREFIX = ".spectrace-partial-";
  private static final String LOCK = "owner.lock";
  private static final String SCRATCH = "next";
  private static final String PART = ".part";

  /** How long a stopped run can be resumed, before any run that writes beside it removes it. */
  private static final Duration RESUMABLE = Duration.ofDays(30);

  private static final int REMOVAL_ATTEMPTS = 100;

  /**
   * This process's folders, by name. It must not try their locks: closing the file would free them.
   */
  private static final Set<String> OWN = ConcurrentHashMap.newKeySet();

  /** A folder that holds only its lock file may be about to lock it, for at most this long. */
  private static final Duration STARTING = Duration.ofMinutes(10);

  private enum Owner {
    ALIVE,
    DEAD,
    UNKNOWN
  }

  private final Path path;
  private @Nullable FileChannel lockFile;

  /** The system reports a lost write only once, and a checkpoint may be the one to hear of it. */
  private @Nullable SyncFailedException lostWrite;

  private PartialFolder(Path path) {
    this.path = path;
  }

  static PartialFolder create(Path parent) throws IOException {
    PartialFolder folder = new PartialFolder(Files.createTempDirectory(parent, PREFIX));
    OWN.add(nameOf(folder.path));
    folder.lock();
    return folder;
  }

  /**
   * Takes over an abandoned folder.
   *
   * @throws InputException if another run has just done so
   */
  static synchronized PartialFolder adopt(Path path) throws IOException {
    PartialFolder folder = new PartialFolder(path);
    OWN.add(nameOf(path));
    if (!folder.tryLock()) {
      folder.release();
      throw new InputException("Another run is using " + path + "; wait for it, or stop it.");
    }
    return folder;
  }

  /** On a file system without locks the folder serves as well, but is never swept. */
  private void lock() throws IOException {
    if (!tryLock()) {
      closeLock();
      Files.deleteIfExists(path.resolve(LOCK));
    }
  }

  private boolean tryLock() {
    try {
      FileChannel file =
          FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      lockFile = file;
      return file.tryLock() != null;
    } catch (IOException | OverlappingFileLockException e) {
      return false;
    }
  }

  /** Where an output is written. */
  Path part(int index) {
    return partIn(path, index);
  }

  static Path partIn(Path folder, int index) {
    return folder.resolve(index + PART);
  }

  Path path() {
    return path;
  }

  /** A name for a file that is about to replace another. */
  Path scratch() {
    return path.resolve(SCRATCH);
  }

  /** Waits until the disk has the outputs so far, and gives their size. */
  long forceParts() throws IOException {
    if (lostWrite != null) {
      throw lostWrite;
    }
    long bytes = partBytes(path);
    try {
      for (Path part : partsIn(path)) {
        Disk.force(part);
      }
    } catch (SyncFailedException e) {
      lostWrite = e;
      throw e;
    }
    return bytes;
  }

  /** The size of the outputs in a folder. */
  static long partBytes(Path folder) throws IOException {
    return partsIn(folder).stream().mapToLong(part -> part.toFile().length()).sum();
  }

  private static List<Path> partsIn(Path folder) throws IOException {
    return filesIn(folder).stream().filter(file -> nameOf(file).endsWith(PART)).toList();
  }

  /** Where the file that an output replaces is kept during the commit. */
  Path earlier(int index) {
    return path.resolve(index + ".earlier");
  }

  /** Gives up the folder, and leaves it on disk. */
  void release() {
    closeLock();
    OWN.remove(nameOf(path));
  }

  private void closeLock() {
    try {
      if (lockFile != null) {
        lockFile.close();
      }
    } catch (IOException expected) {
      // Nothing was written to it.
    }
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

  /** Removes the folders here whose owners are dead, unless they can be resumed. */
  static void sweep(Path parent) {
    long oldest = System.currentTimeMillis() - RESUMABLE.toMillis();
    abandonedIn(parent).stream()
        .filter(folder -> folder.resolve(Checkpoint.FILE).toFile().lastModified() < oldest)
        .forEach(PartialFolder::removeAbandoned);
  }

  /** The folders here whose owners are dead, as far as can be told. */
  static List<Path> abandonedIn(Path parent) {
    return foldersIn(parent, Owner.DEAD);
  }

  /** The folders here whose owners are surely alive. */
  static List<Path> inUseIn(Path parent) {
    return foldersIn(parent, Owner.ALIVE);
  }

  private static synchronized List<Path> foldersIn(Path parent, Owner owner) {
    try (Stream<Path> entries = Files.list(parent)) {
      return entries
          .filter(folder -> nameOf(folder).startsWith(PREFIX))
          .filter(folder -> ownerOf(folder) == owner)
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  static synchronized void removeAbandoned(Path folder) {
    try {
      List<Path> files = filesIn(folder);
      // Any other file may be the only copy of an earlier output.
      if (ownerOf(folder) == Owner.DEAD
          && files.stream()
              .map(PartialFolder::nameOf)
              .allMatch(
                  name ->
                      List.of(LOCK, SCRATCH, Claim.FILE, Checkpoint.FILE).contains(name)
                          || name.endsWith(PART))) {
        removeWithFiles(folder, files);
      }
    } catch (IOException | UncheckedIOException expected) {
      // It is another user's, or another run is removing it.
    }
  }

  private static Owner ownerOf(Path folder) {
    Path lock = folder.resolve(LOCK);
    if (OWN.contains(nameOf(folder))) {
      return Owner.ALIVE;
    }
    if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
        || !Files.isRegularFile(lock, LinkOption.NOFOLLOW_LINKS)) {
      return Owner.UNKNOWN;
    }
    try (FileChannel file = FileChannel.open(lock)) {
      long age = System.currentTimeMillis() - Files.getLastModifiedTime(lock).toMillis();
      if (filesIn(folder).size() == 1 && age < STARTING.toMillis()) {
        return Owner.UNKNOWN;
      }
      return file.tryLock(0, Long.MAX_VALUE, true) == null ? Owner.ALIVE : Owner.DEAD;
    } catch (IOException | UncheckedIOException | OverlappingFileLockException e) {
      return Owner.UNKNOWN;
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
