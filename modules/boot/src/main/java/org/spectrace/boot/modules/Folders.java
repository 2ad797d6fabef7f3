package org.spectrace.boot.modules;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Lists and clears folders. */
public final class Folders {
  private Folders() {}

  /** Returns the files of a folder in name order, or none if there is no such folder. */
  public static List<Path> filesIn(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
        entries.forEach(files::add);
      }
    }
    Collections.sort(files);
    return files;
  }

  /** Deletes as much of a file or folder as it can. Windows keeps a file that is open. */
  public static void discard(Path path) {
    try {
      if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        filesIn(path).forEach(Folders::discard);
      }
      Files.deleteIfExists(path);
    } catch (IOException e) {
      // Nothing refers to what is left.
    }
  }

  /** A text that changes when any of the files does. */
  static String stampOf(List<Path> files) {
    StringBuilder stamp = new StringBuilder();
    for (Path file : files) {
      stamp.append(file).append(' ').append(file.toFile().length());
      stamp.append(' ').append(file.toFile().lastModified()).append('\n');
    }
    return stamp.toString();
  }
}
