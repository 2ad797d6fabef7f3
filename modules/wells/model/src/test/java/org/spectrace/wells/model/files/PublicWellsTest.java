package org.spectrace.wells.model.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.model.InputException;
import org.spectrace.wells.model.Head;
import org.spectrace.wells.model.Log;
import org.spectrace.wells.model.Quantity;
import org.spectrace.wells.model.TimeDepth;
import org.spectrace.wells.model.Top;
import org.spectrace.wells.model.Trajectory;
import org.spectrace.wells.model.Well;

class PublicWellsTest {
  private static final Path DATA = Path.of(System.getProperty("spectrace.data"), "wells");

  @BeforeEach
  void needsTheData() {
    assumeTrue(Files.isDirectory(DATA), "The public wells are absent");
  }

  private static Well load(String... pairs) {
    Map<String, String> options = new HashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      options.put(pairs[i], DATA.resolve(pairs[i + 1]).toString());
    }
    return LoadedWell.load(options).well();
  }

  @Test
  void minimumCurvatureMatchesTheSurveysOwnColumnsToTheirRounding() throws IOException {
    Trajectory path = load("deviation", "Well_1515_directional.csv").trajectory();
    List<String> rows =
        Files.readAllLines(DATA.resolve("Well_1515_directional.csv")).stream().skip(2).toList();
    assertThat(rows).hasSize(83);
    for (String row : rows) {
      double[] cells = Arrays.stream(row.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      Trajectory.Point at = path.at(cells[2]);
      assertThat(new double[] {at.vertical(), at.north(), at.east()})
          .containsExactly(new double[] {cells[5], cells[7], cells[8]}, within(0.005));
    }
  }

  @Test
  void everyLasFileIsReadOrHoldsNoLogInDepth() throws IOException {
    List<String> refused = new ArrayList<>();
    try (Stream<Path> files = Files.walk(DATA)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".las")).toList()) {
        try {
          assertThat(load("well", file.toString()).name()).isNotBlank();
        } catch (InputException refusal) {
          refused.add(refusal.getMessage().replaceFirst("\\.las: .*", ""));
        }
      }
    }
    assertThat(refused)
        .containsExactlyInAnyOrder(
            "2.0_sample_2.0_based",
            "3.0_Good_File_SS",
            "header_only",
            "missing_a_section",
            "not_a_las_file");
  }

  /** Each value is read off the file, in its own unit. */
  @ParameterizedTest
  @CsvSource({
    "null_policy_runon, C04, 2342.5404, 7.020",
    "null_policy_runon, C05, 2342.5404, 101130.188",
    "null_policy_runon, C05, 2342.388, -19508.961",
    "comma_decimal_mark, SFLU, 1669.875, 123.42",
    "mnemonic_duplicate, SFLU:2, 1669.875, 125.45",
    "sample_rev, DT, 1661, 132.45",
    "3.0_sample_3.0, NMR[2], 1669.875, 15",
    "3.0_sample_3.0_tab_dlm, NMR[2], 1669.875, 15",
    "2.0_sample_2.0_wrapped, LSWB, 910, 0",
    "index_null, RHOB, 999.25, 123.45"
  })
  void valuesLandInTheirCurves(String file, String curve, double depth, double value) {
    Log log = load("well", "las-forms/" + file + ".las").log(curve).orElseThrow();
    assertThat(log.at(depth)).isCloseTo(value, within(1e-5));
  }

  @Test
  void theCorrectedSonicMeetsTheCheckShots() {
    Well boreas =
        load(
            "well",
            "poseidon/Boreas1Decim.las",
            "checkshots",
            "poseidon/Boreas1_vel.txt",
            "deviation",
            "poseidon/Boreas1_dev.txt");
    assertThat(TimeDepth.of(boreas).timeAt(4494.1)).isCloseTo(2 * 1501.3, within(0.01));
    // The velocity survey has its own vertical depths.
    assertThat(boreas.subsea(5114)).isCloseTo(5089.8, within(0.3));
    Well f02 =
        load(
            "well",
            "f3/F02-1_logs.las",
            "checkshots",
            "f3/F02-1_checkshot.txt",
            "tops",
            "f3/F02-1_markers.txt",
            "deviation",
            "f3/F02-1.track");
    assertThat(TimeDepth.of(f02).timeAt(1025.42)).isCloseTo(1031, within(0.01));
    assertThat(f02.tops()).hasSize(25).contains(new Top("Truncation 1", 1025.42));
    assertThat(f02.head()).isEqualTo(new Head.Coordinates(606_554, 6_080_126));
    assertThat(
            TimeDepth.of(load("well", "f3/F02-1_logs.las", "checkshots", "f3/F02-01_DT_TVDSS.txt"))
                .timeAt(995 + 30))
        .isCloseTo(1034.7992, within(0.01));
  }

  @Test
  void aTimeCurveIsUsedAsItIs() {
    Well torosa = load("well", "poseidon/Torosa1_calibrated.las");
    assertThat(torosa.chosen())
        .containsEntry(Quantity.SONIC, "DTC_CS")
        .containsEntry(Quantity.DENSITY, "RHO_CS");
    assertThat(TimeDepth.of(torosa).timeAt(477.6852)).isCloseTo(599.6, within(0.001));
  }
}
