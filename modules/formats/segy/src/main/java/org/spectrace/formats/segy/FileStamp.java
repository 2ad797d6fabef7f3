package org.spectrace.formats.segy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * What the file system knows of a file's state. Any write changes it, but for a second write within
 * one tick of the file system's clock.
 *
 * @param text the size, the times and the file's identity
 * @param settled whether the last write's tick had passed, so that any later write will show
 */
record FileStamp(String text, boolean settled) {
  private static final Duration FINE_TICK = Duration.ofMillis(50);

  /** FAT keeps times to two seconds. */
  private static final Duration COARSE_TICK = Duration.ofSeconds(2);

  static FileStamp of(Path file) throws IOException {
    Instant now = Instant.now();
    // Unlike the time of modification, Unix's time of change cannot be set back.
    // The device is left out, as each machine that mounts a network folder numbers it its own way.
    boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    Map<String, Object> state =
        new TreeMap<>(
            Files.readAttributes(
                file,
                unix
                    ? "unix:size,lastModifiedTime,ctime,ino"
                    : "size,lastModifiedTime,creationTime"));
    Instant changed =
        ((FileTime) Objects.requireNonNull(state.get(unix ? "ctime" : "lastModifiedTime")))
            .toInstant();
    Duration tick =
        changed.truncatedTo(ChronoUnit.MILLIS).equals(changed) ? COARSE_TICK : FINE_TICK;
    return new FileStamp(state.toString(), changed.plus(tick).isBefore(now));
  }
}
