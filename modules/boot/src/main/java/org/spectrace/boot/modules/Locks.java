package org.spectrace.boot.modules;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A user directory's two locks: one for a change, one for an open desktop. Both die with us. */
final class Locks {
  /** Kept here because a process loses a lock when it closes any channel to the file. */
  private static final Map<Path, FileLock> DESKTOPS = new ConcurrentHashMap<>();

  /** Work on files. */
  interface Work<T> {
    T run() throws IOException;
  }

  private Locks() {}

  /** Waits until no other thread or process is changing modules. */
  static synchronized <T> T alone(Path user, Work<T> work) throws IOException {
    try (FileChannel channel = open(user, "modules.lock")) {
      channel.lock();
      return work.run();
    }
  }

  /** Call it only {@link #alone}. */
  static boolean isDesktopOpen(Path user) throws IOException {
    if (DESKTOPS.containsKey(user)) {
      return true;
    }
    try (FileChannel channel = open(user, "desktop.lock")) {
      return channel.tryLock() == null;
    }
  }

  /** Call it only {@link #alone}, and when no desktop is open. */
  static void holdDesktop(Path user) throws IOException {
    DESKTOPS.put(user, open(user, "desktop.lock").lock());
  }

  private static FileChannel open(Path user, String name) throws IOException {
    return FileChannel.open(
        Files.createDirectories(user.resolve("var")).resolve(name),
        StandardOpenOption.CREATE,
        StandardOpenOption.WRITE);
  }
}
