package org.spectrace.formats.segy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Volume;

class IndexCacheTest {
  private static final int TRACES = 1000;

  @TempDir Path folder;
  private Path file;
  private Path cache;
  private final Draft line = new Draft(TRACES, 2);

  @BeforeEach
  void useAUserDirectory() throws Exception {
    System.setProperty("spectrace.userdir", folder.resolve("user").toString());
    cache = folder.resolve("user/var/cache/segy-index");
    file = Files.write(folder.resolve("in.sgy"), line.toBytes());
    while (!FileStamp.of(file).settled()) {
      Thread.sleep(20);
    }
  }

  @AfterEach
  void forgetIt() {
    System.clearProperty("spectrace.userdir");
  }

  /** A scan reports from 0; a cached index only reports that it is done. */
  private boolean scans(Map<String, String> overrides, int secondCdp) {
    AtomicBoolean scanned = new AtomicBoolean();
    try (Volume volume =
        Volumes.open(file, overrides, (done, total) -> scanned.compareAndSet(false, done == 0))) {
      assertThat(volume.geometry().crossline(1)).isEqualTo(secondCdp);
    }
    return scanned.get();
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> entries = Files.list(cache)) {
      return entries.sorted().toList();
    }
  }

  @Test
  void theHeadersAreScannedOnceForEachSetOfFields() {
    Map<String, String> other = Map.of("x-byte", "81");
    assertThat(
            List.of(
                scans(Map.of(), 102), scans(other, 102), scans(Map.of(), 102), scans(other, 102)))
        .containsExactly(true, true, false, false);
  }

  @Test
  void aRewriteOfTheSameSizeAndTimeIsSeen() throws IOException {
    scans(Map.of(), 102);
    FileTime time = Files.getLastModifiedTime(file);
    Files.write(file, line.field32(21, trace -> trace == 1 ? 101 : 101 + trace).toBytes());
    Files.setLastModifiedTime(file, time);
    assertThat(scans(Map.of(), 101)).isTrue();
  }

  @Test
  void aDamagedEntryIsReplaced() throws IOException {
    scans(Map.of(), 102);
    Path entry = entries().get(0);
    byte[] whole = Files.readAllBytes(entry);
    for (int at = 3; at < whole.length; at += 97) {
      byte[] damaged = whole.clone();
      damaged[at] ^= 1;
      Files.write(entry, at % 2 == 0 ? Arrays.copyOf(whole, at) : damaged);
      assertThat(scans(Map.of(), 102)).isTrue();
    }
    assertThat(entry).hasBinaryContent(whole);
  }

  @Test
  void aUserDirectoryThatCannotBeWrittenIsHarmless() throws IOException {
    Files.createFile(folder.resolve("user"));
    assertThat(List.of(scans(Map.of(), 102), scans(Map.of(), 102))).containsOnly(true);
  }

  @Test
  void theEntriesUsedLongestAgoGoFirst() throws IOException {
    Files.createDirectories(cache);
    for (int i = 0; i < 5; i++) {
      Files.setLastModifiedTime(
          Files.write(cache.resolve("e" + i), new byte[10]), FileTime.fromMillis(10_000L * i));
    }
    IndexCache.trim(cache, 4, 1000);
    assertThat(entries()).hasSize(4);
    IndexCache.trim(cache, 4, 25);
    assertThat(entries()).containsExactly(cache.resolve("e3"), cache.resolve("e4"));
    IndexCache.trim(cache, 4, 5);
    assertThat(entries()).containsExactly(cache.resolve("e4"));
  }
}
