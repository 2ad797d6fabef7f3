package org.spectrace.formats.segy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.io.Inspection;
import org.spectrace.core.model.Progress;
import org.spectrace.core.parameter.Values;

class HeaderInspectionTest {
  @TempDir private Path folder;

  @Test
  void aCutOffFileShowsItsWholeTraces() throws IOException {
    byte[] bytes = new Draft(10, 20).toBytes();
    System.arraycopy("C 1 NORTH SEA".getBytes(StandardCharsets.US_ASCII), 0, bytes, 0, 13);
    Inspection found = inspect(Arrays.copyOf(bytes, bytes.length - 7));
    assertThat(found.text()).hasSize(40).startsWith("C 1 NORTH SEA");
    assertThat(found.traces()).isEqualTo(9);
    assertThat(found.traceFields()).contains(new Inspection.Field(21, 4, "CDP", 101, 109));
  }

  @Test
  void anUnknownFormatCodeHidesNoHeader() throws IOException {
    Inspection found = inspect(new Draft(10, 20).binary16(3225, 99).toBytes());
    assertThat(found.fileFields()).contains(new Inspection.Field(3225, 2, "Sample format", 99, 99));
    assertThat(found.traceFields()).contains(new Inspection.Field(21, 4, "CDP", 101, 110));
  }

  @Test
  void aLargeFileIsSampledAcrossItsLines() throws IOException {
    Inspection found =
        inspect(
            new Draft(8000, 1)
                .field32(189, trace -> trace / 4)
                .field32(193, trace -> trace % 4)
                .toBytes());
    assertThat(found.tracesInspected()).isLessThan(8000);
    assertThat(found.traceFields())
        .contains(
            new Inspection.Field(189, 4, "Inline", 0, 1999),
            new Inspection.Field(193, 4, "Crossline", 0, 3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"US-ASCII", "IBM037"})
  void textIsBrokenAtItsLineFeeds(String encoding) throws IOException {
    byte[] bytes = new Draft(2, 2).toBytes();
    ByteBuffer.wrap(bytes).put("C 1 CLIENT\r\nC 2 LINE 5%\n".getBytes(encoding));
    assertThat(inspect(bytes).text()).startsWith("C 1 CLIENT", "C 2 LINE 5%");
  }

  @Test
  void aShortFileShowsNothing() throws IOException {
    assertThat(inspect(new byte[100])).isEqualTo(Inspection.NOTHING);
  }

  private Inspection inspect(byte[] bytes) throws IOException {
    return new SegyFormat()
        .inspect(Files.write(folder.resolve("in.sgy"), bytes), Values.NONE, Progress.NONE);
  }
}
