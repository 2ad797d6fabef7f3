package org.spectrace.formats.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Volume;

/** The header fields that say where a trace lies. */
class PositionFieldsTest {
  @TempDir Path folder;
  private Geometry geometry;
  private Positions at;
  private List<String> warnings;

  /** Opens a file, and checks that its output has the same numbers and places. */
  private ByteBuffer open(byte[] content, String... options) throws IOException {
    try (Volume volume = Draft.open(folder, content, options)) {
      geometry = volume.geometry();
      at = geometry.positions();
      warnings = volume.warnings();
      ByteBuffer out = Draft.export(volume, volume.sampling().all(), folder);
      try (Volume written = Volumes.open(folder.resolve("out.sgy"))) {
        Geometry same = written.geometry();
        assertThat(written.warnings()).isEmpty();
        assertThat(same.positions().measure()).isEqualTo(at.measure());
        for (int trace = 0; trace < geometry.traceCount(); trace++) {
          assertThat(same.inline(trace)).isEqualTo(geometry.inline(trace));
          assertThat(same.crossline(trace)).isEqualTo(geometry.crossline(trace));
          assertThat(same.positions().x(trace)).isCloseTo(at.x(trace), within(1e-6));
          assertThat(same.positions().y(trace)).isCloseTo(at.y(trace), within(1e-6));
        }
      }
      return out;
    }
  }

  private ByteBuffer open(Draft draft, String... options) throws IOException {
    return open(draft.toBytes(), options);
  }

  private static Draft line(int xByte, int x, int y, int scalar) {
    return new Draft(3, 2)
        .field32(xByte, trace -> x + 100 * trace)
        .field32(xByte + 4, trace -> y)
        .field16(71, trace -> scalar);
  }

  /** A whole number as an IBM float. */
  private static int ibm(int value) {
    int digits = Integer.toHexString(value).length();
    return ((64 + digits) << 24) | (value << (24 - 4 * digits));
  }

  @ParameterizedTest
  @CsvSource({
    "2, -253800, 148500, 1",
    "3, -705000, 412500, -10000",
    "4, -70300000, 41150000, -100"
  })
  void anglesAreDegrees(int unit, int x, int y, int scalar) throws IOException {
    open(line(73, x, y, scalar).field16(89, trace -> unit).binary16(3255, 2));
    assertThat(new double[] {at.x(0), at.y(0)}).containsExactly(-70.5, 41.25);
    assertThat(at.measure()).isEqualTo(Positions.Measure.DEGREES);
    assertThat(warnings).isEmpty();
  }

  @Test
  void lengthsLabelledAsAnglesStayLengths() throws IOException {
    ByteBuffer out = open(line(181, 448_863, 6_812_150, 1).field16(89, trace -> 3));
    assertThat(at.distance(0, 1)).isEqualTo(100);
    assertThat(warnings).singleElement().asString().contains("--coordinate-unit");
    assertThat(out.getShort(3688)).isEqualTo((short) 1);
  }

  @Test
  void feetKeepTheirNumbersAndGiveDistancesInMetres() throws IOException {
    open(line(181, 2_000_000, 700_000, 1).binary16(3255, 2));
    assertThat(at.x(0)).isEqualTo(2_000_000);
    assertThat(at.distance(0, 1)).isCloseTo(30.48, within(1e-9));
    open(
        line(181, 2_000_000, 700_000, 1).binary16(3255, 2),
        "coordinate-unit",
        "m",
        "coordinate-scalar",
        "-10");
    assertThat(at.distance(0, 1)).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource({"IEEE, 181, 1", "IEEE, 73, -100", "IEEE, 81, 0", "IBM, 181, 1"})
  void floatCoordinatesAreFound(String format, int xByte, int scalar) throws IOException {
    IntUnaryOperator word =
        value -> format.equals("IBM") ? ibm(value) : Float.floatToIntBits(value);
    open(
        new Draft(3, 2)
            .field32(xByte, trace -> word.applyAsInt(500_000 + 25 * trace))
            .field32(xByte + 4, trace -> word.applyAsInt(6_000_000))
            .field16(71, trace -> scalar));
    assertThat(new double[] {at.x(2), at.y(2)}).containsExactly(500_050, 6_000_000);
    assertThat(warnings).anyMatch(warning -> warning.contains(format + " floats"));
  }

  @Test
  void integersThatLookLikeFloatsStayIntegers() throws IOException {
    open(line(181, 210_000_000, 1_200_000_000, -100));
    assertThat(at.y(0)).isEqualTo(12_000_000);
    try (Volume volume = line(181, 1_150_000_000, 1_200_000_000, -1000).open(folder)) {
      assertThat(volume.geometry().positions().x(0)).isEqualTo(1_150_000);
      assertThat(volume.warnings()).singleElement().asString().contains("--coordinate-format");
    }
  }

  @Test
  void onePlaceForAllTracesIsNoPlaceUnlessItIsNamed() throws IOException {
    Draft draft = new Draft(3, 2).field32(181, trace -> 6000).field32(185, trace -> 65_536);
    assertThat(open(draft).getLong(3780)).isZero();
    assertThat(at.x(0)).isZero();
    try (Volume volume = draft.open(folder, "x-byte", "181")) {
      assertThat(volume.geometry().positions().x(0)).isEqualTo(6000);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void floatLineNumbersAreFound(boolean ibm) throws IOException {
    IntUnaryOperator word = value -> ibm ? ibm(value) : Float.floatToIntBits(value);
    open(
        new Draft(12, 2)
            .field32(189, trace -> word.applyAsInt(1000 + trace / 4))
            .field32(193, trace -> word.applyAsInt(200 + trace % 4)));
    assertThat(((CubeGeometry) geometry).inlines()).isEqualTo(new Axis(1000, 1, 3));
    assertThat(((CubeGeometry) geometry).crosslines()).isEqualTo(new Axis(200, 1, 4));
  }

  @ParameterizedTest
  @CsvSource({"9, 13", "17, 21", "17, 25", "9, 17"})
  void rarerFieldsMakeACubeUnlessTheTracesFollowALine(int inlineByte, int crosslineByte)
      throws IOException {
    Draft draft =
        new Draft(20, 2)
            .field32(inlineByte, trace -> 7 + trace / 5)
            .field32(crosslineByte, trace -> 30 + trace % 5);
    open(draft);
    assertThat(geometry.rows()).isEqualTo(4);
    assertThat(warnings).singleElement().asString().contains(inlineByte + " and " + crosslineByte);
    try (Volume volume = draft.field32(181, trace -> 25 * trace).open(folder)) {
      assertThat(volume.geometry().rows()).isOne();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void extension1OverridesTheStandardHeader(boolean little) throws IOException {
    ByteBuffer file =
        ByteBuffer.allocate(3600 + 3 * 484)
            .order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    file.putShort(3216, (short) 62)
        .putShort(3220, (short) 1)
        .putShort(3224, (short) 5)
        .put(3500, (byte) 2)
        .putInt(3506, 1);
    for (int trace = 0; trace < 3; trace++) {
      int header = 3600 + 484 * trace;
      file.putShort(header + 70, (short) -10)
          .putInt(header + 80, 55)
          .putShort(header + 114, (short) 1);
      file.putLong(header + 240 + 24, 70 + trace).putDouble(header + 240 + 144, 62.5);
      file.putDouble(header + 240 + 160, 500_000.25 + trace).putDouble(header + 240 + 168, 6e6);
    }
    ByteBuffer out = open(file.array());
    assertThat(new double[] {at.x(2), at.y(2), geometry.crossline(2)})
        .containsExactly(500_002.25, 6e6, 72);
    assertThat(out.getDouble(3272)).isEqualTo(62.5);
    assertThat(new int[] {out.getShort(3670), out.getInt(3680)}).containsExactly(-100, 550);
  }

  @Test
  void theCoordinateSystemSurvivesTwoRunsAndOtherStanzasDoNot() throws IOException {
    byte[] plain =
        new Draft(3, 2)
            .text("Shot in 1998", "Projection: UTM zone 31N")
            .binary16(3505, 3)
            .toBytes();
    String text =
        Stream.of(
                "((SEG: Data Sample Measurement Unit ver 1.0)) Volt",
                "((SEG: Location Data ver 1.0))",
                "CRS name = ED50")
            .map(record -> record + " ".repeat(3200 - record.length()))
            .collect(Collectors.joining());
    ByteBuffer file =
        ByteBuffer.allocate(plain.length + 9600)
            .put(plain, 0, 3600)
            .put(text.getBytes(StandardCharsets.US_ASCII))
            .put(plain, 3600, plain.length - 3600);
    byte[] out = open(open(file.array()).array()).array();
    assertThat(new String(out, StandardCharsets.ISO_8859_1))
        .contains(text.substring(3200))
        .doesNotContain("Volt");
    assertThat(new String(out, Charset.forName("IBM037")))
        .containsOnlyOnce("UTM zone 31N")
        .doesNotContain("1998");
  }

  @Test
  void theLegacyReadingTakesTheWordsAsTheyAre() throws IOException {
    Draft draft =
        new Draft(20, 2)
            .field32(9, trace -> 7 + trace / 5)
            .field32(13, trace -> trace % 5)
            .field32(181, trace -> 0x48f42400)
            .field16(89, trace -> 2);
    try (Volume volume = draft.open(folder, "legacy-headers", "true")) {
      assertThat(volume.geometry().rows()).isOne();
      assertThat(volume.geometry().positions().x(0)).isEqualTo(0x48f42400);
    }
  }
}
