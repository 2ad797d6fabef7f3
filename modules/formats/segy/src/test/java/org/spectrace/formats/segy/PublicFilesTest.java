package org.spectrace.formats.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.io.Export;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;

/** Files written by other programs, against the values of an independent decoder. */
class PublicFilesTest {
  @TestFactory
  Stream<DynamicTest> everyListedFileGivesItsValues() throws IOException {
    return Files.readAllLines(PublicData.file("expected.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(row -> DynamicTest.dynamicTest(row[0], () -> check(row)));
  }

  private static void check(String[] row) {
    try (Volume volume = Volumes.open(PublicData.file(row[0]))) {
      assertThat(volume.geometry().traceCount()).isEqualTo(Integer.parseInt(row[1]));
      assertThat(volume.sampling())
          .isEqualTo(
              new Sampling(
                  Integer.parseInt(row[2]),
                  Double.parseDouble(row[3]),
                  Double.parseDouble(row[4]),
                  Domain.TIME));
      assertThat(volume.details())
          .isEqualTo(Map.of("format", Integer.parseInt(row[5]), "byteOrder", row[6]));
      double sum = 0;
      for (int trace = 0; trace < volume.geometry().traceCount(); trace++) {
        for (float sample : volume.trace(trace)) {
          sum += Math.abs(sample);
        }
      }
      assertThat(sum / volume.geometry().traceCount() / volume.sampling().count())
          .isCloseTo(Double.parseDouble(row[7]), withinPercentage(1e-4));
      if (row[0].startsWith("real/") || row[0].contains("Format")) {
        assertThat(volume.warnings()).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "real/f3_tiny_cube.sgy, 200, 1, 11, 400, 1, 11",
    "real/f3_channel_cube.sgy, 580, 1, 121, 480, 1, 121",
    "segy-forms/f3-lsb.sgy, 111, 1, 23, 875, 1, 18",
    "segy-forms/ex1_missing_traces_75x71x26.segy, 11352, 2, 75, 2442, 2, 71"
  })
  void cubesHaveTheirAxes(
      String name,
      int inline,
      int inlineStep,
      int rows,
      int crossline,
      int crosslineStep,
      int columns) {
    try (Volume volume = Volumes.open(PublicData.file(name))) {
      CubeGeometry cube = (CubeGeometry) volume.geometry();
      assertThat(cube.inlines()).isEqualTo(new Axis(inline, inlineStep, rows));
      assertThat(cube.crosslines()).isEqualTo(new Axis(crossline, crosslineStep, columns));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "real/penobscot_xl1155.sgy, INLINE, 1155, 1000, 735416.5, 4891905.2",
    "real/f3_il362.sgy, CROSSLINE, 362, 300, 0, 0"
  })
  void aLineFromACubeKeepsItsNumbers(
      String name, LineGeometry.Numbering numbering, int number, int first, double x, double y) {
    try (Volume volume = Volumes.open(PublicData.file(name))) {
      LineGeometry line = (LineGeometry) volume.geometry();
      assertThat(line.numbering()).isEqualTo(numbering);
      assertThat(line.lineNumber()).isEqualTo(number);
      assertThat(line.number(300)).isEqualTo(first + 300);
      assertThat(line.positions().x(0)).isEqualTo(x);
      assertThat(line.positions().y(0)).isEqualTo(y);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"small.su", "small-lsb.su"})
  void seismicUnixHoldsTheSameTraces(String name) {
    try (Volume unix = Volumes.open(PublicData.file("segy-forms/" + name));
        Volume segy = Volumes.open(PublicData.file("segy-forms/small.sgy"))) {
      assertThat(unix.sampling()).isEqualTo(segy.sampling());
      assertThat(unix.geometry().traceCount()).isEqualTo(25);
      assertThat(unix.trace(24)).containsExactly(segy.trace(24), within(1e-5f));
    }
  }

  @Test
  void gathersAreNamedAndAreNoCube() {
    try (Volume volume = Volumes.open(PublicData.file("segy-forms/small-ps.sgy"))) {
      assertThat(volume.geometry()).isInstanceOf(LineGeometry.class);
      assertThat(volume.warnings()).singleElement().asString().contains("is pre-stack");
    }
  }

  @ParameterizedTest
  @CsvSource({"broken.sgy, cut off after 3 whole traces", "text.sgy, no traces"})
  void brokenFilesSayWhatIsWrong(String name, String fault) {
    Path file = PublicData.file("segy-forms/" + name);
    assertThatThrownBy(() -> Volumes.open(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(fault);
  }

  @Test
  void bothByteOrdersConvertToTheSameTraces(@TempDir Path folder) throws IOException {
    List<byte[]> converted = new ArrayList<>();
    for (String name : List.of("f3.sgy", "f3-lsb.sgy")) {
      try (Volume volume = Volumes.open(PublicData.file("segy-forms/" + name))) {
        Export.plan(
                Analysis.plan(volume, Chain.EMPTY),
                Request.all(volume),
                folder.resolve(name),
                false)
            .run(Execution.allCores());
      }
      byte[] bytes = Files.readAllBytes(folder.resolve(name));
      converted.add(Arrays.copyOfRange(bytes, 3200, bytes.length));
    }
    assertThat(converted.get(1)).hasSize(400 + 414 * (240 + 75 * 4)).isEqualTo(converted.get(0));
  }
}
