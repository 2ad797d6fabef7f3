package org.spectrace.formats.segy;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/**
 * One file's scanned header fields, kept in the user directory. An entry holds its version, the
 * trace count, the key, the file's stamp, the columns and a checksum. It gets its name only when
 * whole, so processes need no lock. Whatever goes wrong here, the only result is another scan.
 */
final class IndexCache {
  private static final int VERSION = 1;
  private static final long MOST_BYTES = 512_000_000;
  private static final int MOST_ENTRIES = 200;

  private final Path entry;
  private final String key;
  private final FileStamp stamp;

  private IndexCache(Path folder, String key, FileStamp stamp) {
    this.key = key;
    this.stamp = stamp;
    CRC32 name = new CRC32();
    name.update(key.getBytes(StandardCharsets.UTF_8));
    entry = folder.resolve(Long.toHexString(name.getValue()) + ".index");
  }

  /**
   * The cache for one way of scanning a file; none without a user directory.
   *
   * @param scanned which bytes the scan reads, and how
   */
  static Optional<IndexCache> of(SharedFile file, String scanned) {
    String userDirectory = System.getProperty("spectrace.userdir");
    if (userDirectory == null) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new IndexCache(
              Path.of(userDirectory, "var", "cache", "segy-index"),
              file.path().toRealPath() + "\n" + scanned,
              file.stamp()));
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The stored columns, if they are whole and the file has not changed. */
  Optional<List<Column>> load(int columns, int traces) {
    CRC32 sum = new CRC32();
    try (DataInputStream in =
        new DataInputStream(
            new CheckedInputStream(
                new BufferedInputStream(new FileInputStream(entry.toFile())), sum))) {
      if (in.readInt() == VERSION
          && in.readInt() == traces
          && in.readUTF().equals(key)
          && in.readUTF().equals(stamp.text())) {
        List<Column> loaded = new ArrayList<>();
        while (loaded.size() < columns) {
          loaded.add(Column.read(in, traces));
        }
        if (sum.getValue() == in.readLong()) {
          entry.toFile().setLastModified(System.currentTimeMillis());
          return Optional.of(loaded);
        }
      }
    } catch (IOException expected) {
      // Absent or damaged.
    }
    entry.toFile().delete();
    return Optional.empty();
  }

  void store(List<Column> columns, int traces) {
    if (!stamp.settled()) {
      return;
    }
    Path partial =
        entry.resolveSibling(ProcessHandle.current().pid() + "-" + System.nanoTime() + ".part");
    try {
      Path folder = Files.createDirectories(Objects.requireNonNull(entry.getParent()));
      write(columns, traces, partial);
      Files.move(partial, entry, StandardCopyOption.ATOMIC_MOVE);
      trim(folder, MOST_ENTRIES, MOST_BYTES);
    } catch (IOException e) {
      partial.toFile().delete();
    }
  }

  private void write(List<Column> columns, int traces, Path file) throws IOException {
    CRC32 sum = new CRC32();
    try (DataOutputStream out =
        new DataOutputStream(
            new CheckedOutputStream(
                new BufferedOutputStream(new FileOutputStream(file.toFile())), sum))) {
      out.writeInt(VERSION);
      out.writeInt(traces);
      out.writeUTF(key);
      out.writeUTF(stamp.text());
      for (Column column : columns) {
        column.write(out);
      }
      out.writeLong(sum.getValue());
    }
  }

  /**
   * Removes the files used longest ago, and with them what killed processes have left. The latest
   * stays whatever its size, since the largest files take longest to scan.
   */
  static void trim(Path folder, int mostEntries, long mostBytes) {
    // The times are read once, as another process may change them during the sort.
    record Use(File file, long time) {}
    List<Use> latestFirst =
        Stream.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
            .map(file -> new Use(file, file.lastModified()))
            .sorted(Comparator.comparingLong(Use::time).reversed())
            .toList();
    long bytes = 0;
    for (int i = 0; i < latestFirst.size(); i++) {
      File file = latestFirst.get(i).file();
      bytes += file.length();
      if (i >= mostEntries || (i > 0 && bytes > mostBytes)) {
        file.delete();
      }
    }
  }
}
