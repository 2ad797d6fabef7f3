package org.spectrace.formats.horizons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.io.HorizonImport;
import org.spectrace.core.io.HorizonSummary;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Volume;
import org.spectrace.testkit.PublicData;

/** Files that other programs wrote. Expected values are NumPy's, of the same files. */
class PublicHorizonsTest {
  /** A part of F3, with its bins fitted by least squares. */
  private static final Volume F3 =
      Surveys.cube(
          new Axis(370, 1, 120),
          new Axis(810, 1, 120),
          (inline, crossline) -> 598408.243 - 0.698018 * inline + 24.990253 * crossline,
          (inline, crossline) -> 6070847.889 + 24.989653 * inline + 0.698431 * crossline);

  private static HorizonImport read(String name, Volume volume) {
    return HorizonFiles.read(PublicData.file(name), volume, Map.of());
  }

  private static double meanOf(Horizon horizon) {
    return horizon.picked().mapToDouble(horizon::time).average().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "IESX",
        "IESX_Z-only",
        "ILXL_Multi-line-header",
        "ILXL_No-header",
        "ILXL_Single-line-header",
        "XY-and-ILXL_Multi-line-header",
        "XY_No-header",
        "XY_Single-line-header"
      })
  void everyOpendtectLayoutGivesTheSamePatch(String layout) {
    String name = "horizons/Segment_" + layout + ".dat";
    Horizon horizon = read(name, F3).horizons().get(0);
    HorizonSummary summary = HorizonFiles.summarise(PublicData.file(name), Map.of());

    assertThat(horizon.picked()).hasSize(829);
    assertThat(meanOf(horizon)).isCloseTo(661.88136, within(1e-5));
    assertThat(horizon.time(F3.geometry().traceAt(376 - 370, 914 - 810)))
        .isCloseTo(648.617506, within(1e-6));
    assertThat(horizon.time(F3.geometry().traceAt(482 - 370, 814 - 810)))
        .isCloseTo(680.226862, within(1e-6));
    assertThat(summary.picks()).isEqualTo(829);
    assertThat(summary.z().from()).isCloseTo(646.956801, within(1e-6));
    assertThat(summary.z().to()).isCloseTo(686.520934, within(1e-6));
  }

  @Test
  void onlyANullInZRemovesAPick() {
    assertThat(read("horizons/Segment_XY_No-header_NULLs.dat", F3).horizons().get(0).picked())
        .hasSize(825);
  }

  @Test
  void quotedNamesPartTwoHorizons() {
    Volume inline =
        Surveys.line(
            LineGeometry.Numbering.CROSSLINE, 990, IntStream.rangeClosed(1015, 1024).toArray());

    List<Horizon> horizons = read("horizons/Test_Multi_XY-and-ILXL_Z-only.dat", inline).horizons();

    assertThat(horizons).extracting(Horizon::name).containsExactly("green event", "blue event");
    assertThat(horizons)
        .allSatisfy(each -> assertThat(each.time(9)).isCloseTo(1305.018187, within(1e-6)));
  }

  @Test
  void anInlineTakesItsOwnPicksOfASurface() {
    Volume inline =
        Surveys.line(
            LineGeometry.Numbering.CROSSLINE, 362, IntStream.rangeClosed(300, 1250).toArray());

    HorizonImport read = read("real/f3_fs4.dat", inline);

    assertThat(read.picks()).isEqualTo(67_500);
    assertThat(read.landed()).isEqualTo(300);
    assertThat(meanOf(read.horizons().get(0))).isCloseTo(964.570466, within(1e-6));
  }

  @Test
  void aCrosslineTakesTheSeabed() {
    Volume crossline =
        Surveys.line(
            LineGeometry.Numbering.INLINE, 1155, IntStream.rangeClosed(1000, 1600).toArray());

    HorizonImport read = read("real/penobscot_seabed.txt", crossline);

    assertThat(read.warnings()).isEmpty();
    assertThat(read.landed()).isEqualTo(529);
    assertThat(meanOf(read.horizons().get(0))).isCloseTo(221.467599, within(1e-6));
  }

  @Test
  void aZmapGridRunsInColumnsFromTheNorthWest() {
    // Half-node steps from the node in column 100 and row 100, counted from 0.
    Volume cube =
        Surveys.cube(
            new Axis(0, 1, 3),
            new Axis(0, 1, 3),
            (inline, crossline) -> 462_599.125 + 25 * crossline,
            (inline, crossline) -> 5_933_339 - 25 * inline);

    HorizonImport read = read("horizons/topreek_nonrota.zmap", cube);

    Horizon horizon = read.horizons().get(0);
    assertThat(read.picks()).isEqualTo(28507);
    assertThat(IntStream.of(0, 2, 6, 8, 4).mapToDouble(horizon::time).toArray())
        .containsExactly(
            new double[] {1582.19240, 1567.96620, 1591.97910, 1576.19120, 1579.58222},
            within(1e-4));
  }
}
