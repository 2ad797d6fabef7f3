package org.spectrace.formats.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;

class ReaderTest {
  @TempDir Path folder;

  @Test
  void whatIsNotSegyGetsOneSentence() {
    byte[] noise = new byte[50_000];
    new Random(1).nextBytes(noise);
    assertThatThrownBy(() -> Volumes.open(folder.resolve("absent.sgy")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("does not exist");
    assertRefused(new byte[0], "is empty");
    assertRefused(new byte[100], "is not SEG-Y");
    assertRefused(new byte[10_000], "is not SEG-Y");
    assertRefused(noise, "is not SEG-Y");
    assertRefused(
        "inline,crossline,z\n".repeat(900).getBytes(StandardCharsets.UTF_8), "is not SEG-Y");
  }

  private void assertRefused(byte[] content, String fault, String... options) {
    assertThatThrownBy(() -> Draft.open(folder, content, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(fault)
        .hasMessageMatching("\\S*in\\.sgy [^;\n]+; [^;\n]+\\.");
  }

  @Test
  void ibmFloatsFollowTheirFormula() throws IOException {
    // ±0.fraction × 16^(exponent − 64); the third is 1 unnormalised, the last beyond a float.
    int[] words = {0xc276a000, 0x41100000, 0x43001000, 0x3f800000, 0x00000000, 0x7fffffff};
    Draft draft = new Draft(2, words.length).binary16(3225, 1);
    IntStream.range(0, words.length).forEach(i -> draft.word(0, i, words[i]));
    try (Volume volume = draft.open(folder)) {
      assertThat(volume.trace(0)).containsExactly(-118.625f, 1, 1, 0.03125f, 0, 0);
    }
  }

  @Test
  void ibmFloatsRoundCorrectlyAtEveryExponent() throws IOException {
    int[] fractions = {0, 1, 0x1234, 0x100000, 0xffffff};
    Draft draft = new Draft(fractions.length, 256).binary16(3225, 1);
    IntStream.range(0, fractions.length * 256)
        .forEach(i -> draft.word(i / 256, i % 256, (i << 24) | fractions[i / 256]));
    try (Volume volume = draft.open(folder)) {
      for (int i = 0; i < fractions.length * 256; i++) {
        float expected = ibmValue(i % 256, fractions[i / 256]);
        assertThat(volume.trace(i / 256)[i % 256]).isCloseTo(expected, within(0f));
      }
    }
  }

  /** A trace with no odd value in it is decoded another way, so each word has one to itself. */
  @Test
  void ibmFloatsAreAsExactWhenTheyFillATrace() throws IOException {
    int[] fractions = {0, 0xfffff, 0x100000, 0x1fffff, 0x200001, 0x456789, 0x800000, 0xffffff};
    Draft draft = new Draft(256 * fractions.length, 2).binary16(3225, 1);
    for (int trace = 0; trace < 256 * fractions.length; trace++) {
      draft.word(trace, 0, (trace << 24) | fractions[trace / 256]).word(trace, 1, 0x41100000);
    }
    try (Volume volume = draft.open(folder)) {
      for (int trace = 0; trace < 256 * fractions.length; trace++) {
        float expected = ibmValue(trace % 256, fractions[trace / 256]);
        assertThat(volume.trace(trace)).containsExactly(new float[] {expected, 1}, within(0f));
      }
    }
  }

  /** By the format's formula, and 0 beyond the range of floats. */
  private static float ibmValue(int firstByte, int fraction) {
    float size = (float) (fraction / 0x1p24 * Math.pow(16, firstByte % 128 - 64));
    return Float.isInfinite(size) ? 0 : firstByte < 128 ? size : -size;
  }

  @Test
  void aSpanGoesToItsOwnPlaceAndTouchesNothingElse() throws IOException {
    try (Volume volume = new Draft(3, 5).open(folder)) {
      float[] samples = {-1, -1, -1, -1, -1};
      volume.read(2, new Span(1, 3), samples);
      assertThat(samples).containsExactly(-1, 2002, 2003, -1, -1);
    }
  }

  @Test
  void nonFiniteSamplesAreZeroAndCountedOnce() throws IOException {
    try (Volume volume =
        new Draft(2, 3).word(1, 0, 0x7fc00000).word(1, 2, 0xff800000).open(folder)) {
      volume.read(1, new Span(0, 1), new float[3]);
      assertThat(volume.trace(1)).containsExactly(0, 1002, 0);
      assertThat(volume.warnings()).singleElement().asString().contains("has 2 samples");
    }
  }

  @Test
  void deadTracesAreZeroUnlessAllAreMarked() throws IOException {
    try (Volume volume = new Draft(2, 2).field16(29, trace -> 1 + trace).open(folder)) {
      assertThat(volume.trace(1)).containsExactly(0, 0);
      assertThat(volume.warnings()).singleElement().asString().contains("marked dead");
    }
    try (Volume volume = new Draft(2, 2).field16(29, trace -> 2).open(folder)) {
      assertThat(volume.trace(1)).containsExactly(1001, 1002);
    }
  }

  @Test
  void aCutOffFileOpensOnlyWhenAllowed() throws IOException {
    byte[] cut = Arrays.copyOf(new Draft(9, 10).toBytes(), 3600 + 7 * 280 + 250);
    assertRefused(cut, "cut off after 7 whole traces");
    try (Volume volume = Draft.open(folder, cut, "allow-truncated", "true")) {
      assertThat(volume.geometry().traceCount()).isEqualTo(7);
      assertThat(volume.warnings()).singleElement().asString().contains("cut off");
    }
  }

  /** With 45 samples the size suits too: eight traces in place of twelve. */
  @ParameterizedTest
  @ValueSource(ints = {0, 11, 45})
  void aWrongSampleCountYieldsToTheTraceHeaders(int stated) throws IOException {
    try (Volume volume = new Draft(12, 10).binary16(3221, stated).open(folder)) {
      assertThat(volume.sampling().count()).isEqualTo(10);
      assertThat(volume.warnings()).singleElement().asString().contains("binary header");
    }
  }

  @Test
  void aWrongFormatIsNotTakenForACut() throws IOException {
    Draft draft = new Draft(9, 100).binary16(3225, 3);
    assertRefused(draft.toBytes(), "--format", "allow-truncated", "true");
    try (Volume volume = draft.open(folder, "format", "5")) {
      assertThat(volume.trace(8)[99]).isEqualTo(8100);
    }
  }

  @Test
  void mislabelledFloatsAreWarnedOf() throws IOException {
    Random random = new Random(2);
    Draft ieee = new Draft(20, 200).binary16(3225, 1);
    Draft ibm = new Draft(20, 200);
    for (int i = 0; i < 4000; i++) {
      ieee.word(i / 200, i % 200, Float.floatToIntBits((float) (1000 * random.nextGaussian())));
      ibm.word(i / 200, i % 200, (random.nextInt(65, 69) << 24) | random.nextInt(1 << 20, 1 << 24));
    }
    try (Volume volume = ieee.open(folder)) {
      assertThat(volume.details()).containsEntry("format", 5);
      assertThat(volume.warnings()).singleElement().asString().contains("--format 1");
    }
    try (Volume volume = ibm.open(folder)) {
      assertThat(volume.warnings()).singleElement().asString().contains("--format 1");
    }
  }

  @Test
  void aMissingIntervalIsNotAssumedInSilence() throws IOException {
    Draft draft = new Draft(2, 3).binary16(3217, 0).field16(117, trace -> 50_000);
    try (Volume volume = draft.open(folder)) {
      assertThat(volume.sampling().interval()).isEqualTo(50);
    }
    try (Volume volume = draft.field16(117, trace -> 0).open(folder)) {
      assertThat(volume.warnings()).singleElement().asString().contains("4 ms", "--interval");
    }
    try (Volume volume = draft.open(folder, "interval", "5", "start", "-20", "domain", "depth")) {
      assertThat(volume.sampling()).isEqualTo(new Sampling(3, 5, -20, Domain.DEPTH));
      assertThat(volume.warnings()).isEmpty();
    }
  }

  @Test
  void tracesWithDifferentStartsShareOneAxis() throws IOException {
    try (Volume volume = new Draft(2, 3).field16(109, trace -> 4 - 8 * trace).open(folder)) {
      assertThat(volume.sampling()).isEqualTo(new Sampling(5, 4, -4, Domain.TIME));
      assertThat(volume.trace(0)).containsExactly(0, 0, 1, 2, 3);
      assertThat(volume.trace(1)).containsExactly(1001, 1002, 1003, 0, 0);
      assertThat(volume.warnings()).singleElement().asString().contains("--start");
    }
    assertRefused(new Draft(2, 3).field16(109, trace -> 8000 * trace).toBytes(), "--start");
    assertRefused(
        new Draft(2, 3).field16(109, trace -> trace).toBytes(),
        "--start",
        "legacy-headers",
        "true");
  }

  @Test
  void anInterruptedReaderHarmsNoOther() throws IOException {
    try (Volume volume = new Draft(200, 50).open(folder)) {
      Thread.currentThread().interrupt();
      float[] read = volume.trace(1);
      assertThat(Thread.interrupted()).isTrue();
      assertThat(read[0]).isEqualTo(1001);
      assertThat(
              IntStream.range(0, 20_000)
                  .parallel()
                  .filter(i -> volume.trace(i % 200)[49] != Draft.value(i % 200, 49))
                  .count())
          .isZero();
    }
  }

  @Test
  void theScanReportsAndCanBeCancelled() throws IOException {
    Path file = Files.write(folder.resolve("in.sgy"), new Draft(200, 5).toBytes());
    List<Long> heard = new ArrayList<>();
    Volumes.open(file, Map.of(), (done, total) -> heard.add(total - done)).close();
    assertThat(heard).hasSizeGreaterThan(2).startsWith(200L).endsWith(0L);
    assertThatThrownBy(() -> Volumes.open(file, Map.of(), new CancelAfter(100)))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void tracesBeyondFourGigabytesAreRead() throws IOException {
    int samples = 65_000;
    int traces = 17_000;
    Path file = Files.write(folder.resolve("sparse.sgy"), new Draft(0, samples).toBytes());
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.seek(3600 + traces * (240 + 4L * samples) - 4);
      sparse.writeFloat(7);
    }
    try (Volume volume = Volumes.open(file)) {
      assertThat(volume.geometry().traceCount()).isEqualTo(traces);
      assertThat(volume.trace(traces - 1)).endsWith(0, 7);
    }
  }

  @Test
  void damagedFilesAreReadOrRefused() throws IOException {
    byte[] whole =
        new Draft(12, 6)
            .field32(189, trace -> trace / 4)
            .field32(193, trace -> trace % 4)
            .toBytes();
    int[] binary = {3217, 3221, 3225, 3269, 3273, 3297, 3501, 3505, 3507, 3521, 3525, 3529};
    int[] inTrace = {9, 21, 29, 37, 71, 109, 115, 117, 181, 189, 193, 215};
    int[] extremes = {0, 1, 2, 127, 128, 255};
    Random random = new Random(3);
    int read = 0;
    for (int round = 0; round < 2000; round++) {
      byte[] bytes = whole.clone();
      for (int change = random.nextInt(12); change >= 0; change--) {
        int field =
            random.nextBoolean()
                ? binary[random.nextInt(12)]
                : 3600 + 264 * random.nextInt(12) + inTrace[random.nextInt(12)];
        bytes[field - 1 + random.nextInt(4)] = (byte) extremes[random.nextInt(extremes.length)];
      }
      int length = round % 4 == 0 ? random.nextInt(bytes.length) : bytes.length;
      try (Volume volume =
          Draft.open(folder, Arrays.copyOf(bytes, length), "allow-truncated", "true")) {
        for (int trace = 0; trace < volume.geometry().traceCount(); trace++) {
          for (float sample : volume.trace(trace)) {
            assertThat(sample).isFinite();
          }
        }
        read++;
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("; ");
      }
    }
    assertThat(read).isBetween(500, 1900);
  }
}
