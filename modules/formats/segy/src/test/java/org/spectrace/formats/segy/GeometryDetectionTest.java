package org.spectrace.formats.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Volume;

class GeometryDetectionTest {
  @TempDir Path folder;

  private Geometry geometry;
  private List<String> warnings;

  private void open(Draft draft, String... options) throws IOException {
    try (Volume volume = draft.open(folder, options)) {
      geometry = volume.geometry();
      warnings = volume.warnings();
    }
  }

  /** Five inlines of six crosslines. */
  private static Draft cube(int inlineByte, int crosslineByte) {
    return new Draft(30, 2)
        .field32(inlineByte, trace -> 10 + trace / 6)
        .field32(crosslineByte, trace -> 20 + trace % 6);
  }

  private LineGeometry.Numbering numbering() {
    return ((LineGeometry) geometry).numbering();
  }

  @Test
  void aDescendingCubeInCrosslineOrderWithAHole() throws IOException {
    IntUnaryOperator cell = trace -> trace < 4 ? trace : trace + 1;
    open(
        new Draft(11, 2)
            .field32(189, trace -> 104 - 2 * (cell.applyAsInt(trace) % 3))
            .field32(193, trace -> 500 + 4 * (cell.applyAsInt(trace) / 3)));
    assertThat(((CubeGeometry) geometry).inlines()).isEqualTo(new Axis(100, 2, 3));
    assertThat(((CubeGeometry) geometry).crosslines()).isEqualTo(new Axis(500, 4, 4));
    assertThat(geometry.traceAt(2, 0)).isZero();
    assertThat(geometry.traceAt(1, 1)).isEqualTo(Geometry.NO_TRACE);
    assertThat(geometry.traceAt(0, 3)).isEqualTo(10);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"9, 21", "5, 21", "17, 13"})
  void olderFieldsAreFoundAndNamedDespiteJunk(int inlineByte, int crosslineByte)
      throws IOException {
    Random junk = new Random(4);
    open(
        cube(inlineByte, crosslineByte)
            .field32(189, trace -> junk.nextInt())
            .field32(193, trace -> junk.nextInt()));
    assertThat(geometry.rows()).isEqualTo(5);
    assertThat(geometry.crossline(29)).isEqualTo(25);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains(inlineByte + " and " + crosslineByte, "--inline-byte");
  }

  @Test
  void aCubeInUnknownFieldsIsWarnedOfAndCanBeNamed() throws IOException {
    Draft draft =
        cube(221, 225)
            .field32(181, trace -> 25 * (trace % 6))
            .field32(185, trace -> 25 * (trace / 6));
    open(draft);
    assertThat(warnings).singleElement().asString().contains("cover an area", "--inline-byte");
    open(draft, "inline-byte", "221", "crossline-byte", "225");
    assertThat(geometry.rows()).isEqualTo(5);
    assertThat(warnings).isEmpty();
    assertThatThrownBy(() -> open(draft, "inline-byte", "221", "crossline-byte", "229"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("repeat");
  }

  @Test
  void aLineMayRepeatItsCdps() throws IOException {
    open(
        new Draft(30, 2)
            .field32(5, trace -> trace + 1)
            .field32(9, trace -> trace / 4)
            .field32(21, trace -> 50 + trace / 2));
    assertThat(numbering()).isEqualTo(LineGeometry.Numbering.CDP);
    assertThat(geometry.crossline(29)).isEqualTo(64);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aDiagonalThroughASurveyIsALine() throws IOException {
    open(new Draft(30, 2).field32(189, trace -> (trace + 1) / 2).field32(193, trace -> trace / 2));
    assertThat(geometry).isInstanceOf(LineGeometry.class);
    assertThat(warnings).singleElement().asString().contains("fill no grid");
  }

  @Test
  void shotGathersAreNoCube() throws IOException {
    open(
        cube(17, 13)
            .field32(21, trace -> trace / 6 + trace % 6)
            .field32(37, trace -> 50 * (trace % 6)));
    assertThat(numbering()).isEqualTo(LineGeometry.Numbering.TRACE);
    assertThat(warnings).singleElement().asString().contains("is pre-stack");
  }

  @ParameterizedTest
  @CsvSource({"-100, 12.34", "0, 1234", "10, 12340"})
  void sourceCoordinatesStandInAndAreScaled(int scalar, double x) throws IOException {
    open(new Draft(2, 2).field32(73, trace -> 1233 + trace).field16(71, trace -> scalar));
    assertThat(geometry.positions().x(1)).isEqualTo(x);
  }
}
