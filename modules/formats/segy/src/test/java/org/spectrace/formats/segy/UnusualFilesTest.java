package org.spectrace.formats.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Volume;

class UnusualFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"189, 193", "193, 189"})
  void tracesWithBlankHeadersTakeTheirPlacesInTheGrid(int slowByte, int fastByte)
      throws IOException {
    IntPredicate blank = trace -> trace < 8 || trace == 17 || trace > 32;
    Draft draft =
        new Draft(36, 3)
            .field32(21, trace -> 0)
            .field16(115, trace -> blank.test(trace) ? 0 : 3)
            .field32(slowByte, trace -> blank.test(trace) ? 0 : 500 - 2 * (trace / 6))
            .field32(fastByte, trace -> blank.test(trace) ? 0 : 40 + 4 * (trace % 6))
            .field32(
                181, trace -> blank.test(trace) ? 0 : 9000 + 20 * (trace % 6) - 15 * (trace / 6));
    try (Volume volume = draft.open(folder)) {
      Geometry cube = volume.geometry();
      for (int trace = 0; trace < 36; trace++) {
        assertThat(slowByte == 189 ? cube.inline(trace) : cube.crossline(trace))
            .isEqualTo(500 - 2 * (trace / 6));
        assertThat(slowByte == 189 ? cube.crossline(trace) : cube.inline(trace))
            .isEqualTo(40 + 4 * (trace % 6));
        assertThat(cube.positions().x(trace))
            .isCloseTo(9000 + 20 * (trace % 6) - 15 * (trace / 6), within(1e-6));
      }
      assertThat(volume.warnings()).singleElement().asString().contains("on 12 of its traces");
    }
  }

  @Test
  void aCountThatSpansSeveralTracesIsNotBelieved() throws IOException {
    // Six traces of 200 samples, with their headers, are as long as one of 1500.
    try (Volume volume = new Draft(30, 200).binary16(3221, 1500).open(folder)) {
      assertThat(volume.geometry().traceCount()).isEqualTo(30);
      assertThat(volume.warnings()).singleElement().asString().contains("1500");
    }
    try (Volume volume = new Draft(30, 200).field16(115, trace -> 1500).open(folder)) {
      assertThat(volume.geometry().traceCount()).isEqualTo(30);
    }
  }

  @Test
  void extendedTextThatIsNotAnnouncedIsSkipped() throws IOException {
    byte[] plain = new Draft(7, 25).toBytes();
    byte[] text =
        "Processing history, line by line. ".repeat(100).getBytes(StandardCharsets.US_ASCII);
    ByteBuffer file =
        ByteBuffer.allocate(plain.length + 3200)
            .put(plain, 0, 3600)
            .put(text, 0, 3200)
            .put(plain, 3600, plain.length - 3600);
    try (Volume volume = Draft.open(folder, file.array())) {
      assertThat(volume.geometry().traceCount()).isEqualTo(7);
      assertThat(volume.warnings()).singleElement().asString().contains("from byte 6801");
    }
  }

  @Test
  void oneShotGatherIsNamedAsPreStack() throws IOException {
    try (Volume volume =
        new Draft(24, 5)
            .field32(9, trace -> 301)
            .field32(37, trace -> 100 + 25 * trace)
            .open(folder)) {
      assertThat(volume.warnings()).singleElement().asString().contains("pre-stack");
    }
  }

  @Test
  void aPaddedFileThatIsCutOffSaysSo() {
    byte[] whole = new Draft(30, 20).field16(115, trace -> trace < 4 ? 0 : 20).toBytes();
    assertThatThrownBy(() -> Draft.open(folder, Arrays.copyOf(whole, whole.length - 9)))
        .hasMessageContaining("29 whole traces");
  }

  @Test
  void aBlankTraceAmongHolesDoesNotStretchTheGridToZero() throws IOException {
    IntUnaryOperator cell = trace -> trace < 2 ? trace : trace + 1;
    Draft draft =
        new Draft(15, 3)
            .field32(189, trace -> trace == 8 ? 0 : 3 + cell.applyAsInt(trace) / 4)
            .field32(193, trace -> trace == 8 ? 0 : 2 + cell.applyAsInt(trace) % 4);
    try (Volume volume = draft.open(folder)) {
      assertThat(volume.geometry().rows()).isEqualTo(4);
      assertThat(volume.geometry().traceAt(2, 1)).isEqualTo(8);
    }
  }

  @Test
  void aGridNumberedFromZeroHasNoBlankTrace() throws IOException {
    try (Volume volume =
        new Draft(12, 3)
            .field32(189, trace -> trace / 4)
            .field32(193, trace -> trace % 4)
            .open(folder)) {
      assertThat(volume.geometry().rows()).isEqualTo(3);
      assertThat(volume.warnings()).isEmpty();
    }
  }

  @Test
  void lineNumbersOfTwoBytesAreReadAsSuch() throws IOException {
    Draft apart =
        new Draft(12, 3).field16(189, trace -> 7 + trace / 4).field16(193, trace -> 20 + trace % 4);
    Draft adjacent =
        new Draft(12, 3).field16(171, trace -> 7 + trace / 4).field16(173, trace -> 20 + trace % 4);
    try (Volume detected = apart.open(folder)) {
      assertThat(detected.geometry().inline(11)).isEqualTo(9);
      assertThat(detected.warnings()).singleElement().asString().contains("two bytes");
    }
    try (Volume given = adjacent.open(folder, "inline-byte", "171", "crossline-byte", "173")) {
      assertThat(given.geometry().inline(11)).isEqualTo(9);
      assertThat(given.geometry().crossline(11)).isEqualTo(23);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.3, 1, 2500})
  void ieeeLabelledIbmIsReadRight(double size) throws IOException {
    Random random = new Random(5);
    float[] values = new float[4000];
    Draft draft = new Draft(20, 200).binary16(3225, 1);
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) (size * random.nextGaussian());
      draft.word(i / 200, i % 200, Float.floatToIntBits(values[i]));
    }
    try (Volume volume = draft.open(folder)) {
      assertThat(volume.trace(0)).containsExactly(Arrays.copyOf(values, 200));
      assertThat(volume.warnings()).singleElement().asString().contains("are IEEE", "--format 1");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8, 12, 30})
  void unnormalisedIbmStaysIbm(int oneIn) throws IOException {
    Random random = new Random(6);
    float[] values = new float[4000];
    Draft draft = new Draft(20, 200).binary16(3225, 1);
    for (int i = 0; i < values.length; i++) {
      double size = Math.abs(300 * random.nextGaussian());
      int exponent = Math.floorDiv(Math.getExponent(size), 4) + (i % oneIn == 0 ? 2 : 1);
      int fraction = (int) Math.scalb(size, 24 - 4 * exponent);
      values[i] = Math.scalb((float) fraction, 4 * exponent - 24);
      draft.word(i / 200, i % 200, ((64 + exponent) << 24) | fraction);
    }
    try (Volume volume = draft.open(folder)) {
      assertThat(volume.trace(0)).containsExactly(Arrays.copyOf(values, 200));
    }
  }

  @Test
  void junkInTheWideIntervalIsNotBelievedInSilence() throws IOException {
    Draft draft = new Draft(3, 5).binary16(3501, 0x0200).binary16(3273, 0x4059);
    try (Volume volume = draft.open(folder)) {
      assertThat(volume.warnings()).singleElement().asString().contains("3273", "--interval");
    }
    try (Volume volume = draft.binary16(3269, 0x4040).open(folder)) {
      assertThat(volume.sampling().interval()).isEqualTo(4);
    }
  }
}
