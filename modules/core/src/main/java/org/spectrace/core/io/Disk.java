package org.spectrace.core.io;

import java.io.IOException;
import java.io.SyncFailedException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The file operations that differ between Windows and other systems. */
final class Disk {
  private static final long LONGEST_PAUSE_MS = 320;

  private Disk() {}

  /**
   * Waits until the storage has a file's bytes. Windows does that only for a writer.
   *
   * @throws SyncFailedException if the file opens, but the storage fails
   */
  static void force(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      try {
        channel.force(false);
      } catch (IOException e) {
        throw (IOException) new SyncFailedException(e.getMessage()).initCause(e);
      }
    }
  }

  /** Waits until the storage has a folder's names, where the system can do that. */
  static void forceNames(Path folder) {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (IOException expected) {
      // Windows cannot open a folder.
    }
  }

  /** Renames in one step. On Windows a virus scanner holds a new file for a moment, so it waits. */
  static void rename(Path from, Path to) throws IOException {
    for (long pause = 10; ; pause *= 2) {
      try {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        return;
      } catch (FileSystemException e) {
        if (pause > LONGEST_PAUSE_MS || e instanceof NoSuchFileException || isPosix(from)) {
          throw e;
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(pause));
      }
    }
  }

  /** Whether a file can be renamed or deleted while a program has it open. */
  static boolean isPosix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
