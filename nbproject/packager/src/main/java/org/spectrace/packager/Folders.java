package org.spectrace.packager;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Whole folders: listed, deleted and zipped. */
final class Folders {
  private Folders() {}

  /** The folder and all that is in it, parents first. */
  static List<Path> tree(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.sorted().toList();
    }
  }

  /** The path below a folder, with forward slashes on every system. */
  static String nameIn(Path folder, Path path) {
    return folder.relativize(path).toString().replace('\\', '/');
  }

  static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      List<Path> paths = tree(folder);
      for (int i = paths.size() - 1; i >= 0; i--) {
        Files.delete(paths.get(i));
      }
    }
  }

  /** Zips an application under one top folder, named as the zip is. Launchers are executable. */
  static void zip(Path application, Path zip) throws IOException {
    String top = zip.getFileName().toString().replaceFirst("\\.zip$", "/");
    Path partial = zip.resolveSibling(zip.getFileName() + ".part");
    Files.deleteIfExists(partial);
    try (FileSystem archive =
        FileSystems.newFileSystem(
            partial, Map.of("create", true, "enablePosixFileAttributes", true))) {
      for (Path path : tree(application)) {
        String name = nameIn(application, path);
        Path entry = Files.copy(path, archive.getPath(top + name));
        boolean executable = Files.isDirectory(path) || name.startsWith("bin/");
        Files.setPosixFilePermissions(
            entry, PosixFilePermissions.fromString(executable ? "rwxr-xr-x" : "rw-r--r--"));
      }
    }
    Files.move(partial, zip, StandardCopyOption.REPLACE_EXISTING);
  }
}
