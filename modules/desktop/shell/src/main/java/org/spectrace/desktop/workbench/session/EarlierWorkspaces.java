package org.spectrace.desktop.workbench.session;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The workspaces that others have replaced, in a folder. Its methods use the disk. */
record EarlierWorkspaces(Path folder) {
  private static final int MOST = 100;
  private static final int LONGEST_NAME = 60;
  private static final String ENDING = "." + WorkspaceFile.EXTENSION;

  /** Sorts as text, and has no colon, which Windows forbids in a name. */
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH.mm.ss", Locale.ROOT);

  /** The latest first. */
  List<Path> all() {
    File[] files = folder.toFile().listFiles((parent, name) -> name.endsWith(ENDING));
    return files == null
        ? List.of()
        : Stream.of(files)
            .sorted(
                Comparator.comparingLong(File::lastModified)
                    .thenComparing(File::getName)
                    .reversed())
            .map(File::toPath)
            .toList();
  }

  /** Keeps what was open. An earlier copy with the same content makes way for it. */
  void keep(List<Stored.Data> open) throws IOException {
    if (open.isEmpty()) {
      return;
    }
    List<Path> earlier = all();
    Path file =
        freeName(
            open.stream()
                .map(data -> data.source().name())
                .distinct()
                .collect(Collectors.joining(", ")));
    WorkspaceFile.write(new Stored(open, List.of()), file);
    int kept = 1;
    for (Path other : earlier) {
      if (Files.mismatch(other, file) < 0 || ++kept > MOST) {
        Files.delete(other);
      }
    }
  }

  /** Moves a file here without reading it. */
  Path setAside(Path file) throws IOException {
    return Files.move(file, freeName("set aside"));
  }

  private Path freeName(String title) throws IOException {
    Files.createDirectories(folder);
    String safe = title.replaceAll("[^A-Za-z0-9 ,._-]", "_");
    String name =
        STAMP.format(LocalDateTime.now(ZoneId.systemDefault()))
            + " "
            + safe.substring(0, Math.min(LONGEST_NAME, safe.length()));
    Path file = folder.resolve(name + ENDING);
    for (int number = 2; Files.exists(file); number++) {
      file = folder.resolve(name + " " + number + ENDING);
    }
    return file;
  }
}
