package org.spectrace.formats.horizons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.spectrace.formats.horizons.Surveys.TURNED;
import static org.spectrace.formats.horizons.Surveys.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.io.HorizonImport;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;

/** A file's own domain and units are applied or refused. */
class StatedUnitsTest {
  private static final Volume DEPTH = inDepth(TURNED.geometry());

  @TempDir Path folder;

  private static Volume inDepth(Geometry geometry) {
    return new MemoryVolume(
        "survey", new Sampling(3, 1000, 0, Domain.DEPTH), geometry, new float[20][3]);
  }

  /** The same survey, with its coordinates multiplied and named. */
  private static Geometry measured(double factor, Positions.Measure measure) {
    Positions at = TURNED.geometry().positions();
    return CubeGeometry.regular(
        new Axis(100, 1, 4),
        new Axis(200, 1, 5),
        Positions.of(trace -> factor * at.x(trace), trace -> factor * at.y(trace), measure));
  }

  private HorizonImport read(String text, Volume volume, Map<String, String> options)
      throws IOException {
    return HorizonFiles.read(
        Files.writeString(folder.resolve("top.txt"), text.replace('|', '\n')), volume, options);
  }

  private static void assertIsThePlane(HorizonImport read, double factor) {
    assertThat(read.horizons()).hasSize(1);
    assertThat(read.horizons().get(0).times())
        .containsExactly(
            Arrays.stream(Surveys.planeOn(TURNED).times()).map(z -> factor * z).toArray(),
            within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "IL XL Depth, 1",
    "IL XL Z (ft), 0.3048",
    "IL XL DepthFt, 0.3048",
    "IL XL TVDSS[ftUS], 0.3048",
    "IL XL Z(km), 1000",
    "IL XL Z|- - ft, 0.3048",
    "#Export_Z_Unit___-> feet|#Horizon_data_domain___-> DEPTH, 0.3048",
    "# Z units: US survey feet|IL XL Depth, 0.3048",
    "# Domain = depth, 1"
  })
  void depthIsConvertedOnDepthDataAndRefusedOnTimeData(String header, double metres)
      throws IOException {
    String text = header + "|" + rows("{il} {xl} {z}");

    assertIsThePlane(read(text, DEPTH, Map.of()), metres);
    assertThatThrownBy(() -> read(text, TURNED, Map.of()))
        .hasMessageContainingAll("is in time", "--z-unit");
    assertIsThePlane(read(text, TURNED, Map.of("z-unit", "ms")), 1);
  }

  @ParameterizedTest
  @CsvSource({
    "IL XL TWT, 1",
    "IL XL TWTsec, 1000",
    "IL XL Time(us), 0.001",
    "IL XL OWT, 2",
    "# Units: seconds, 1000"
  })
  void timeIsConvertedOnTimeDataAndRefusedOnDepthData(String header, double ms) throws IOException {
    String text = header + "|" + rows("{il} {xl} {z}");

    assertIsThePlane(read(text, TURNED, Map.of()), ms);
    assertThatThrownBy(() -> read(text, DEPTH, Map.of())).hasMessageContaining("is in depth");
  }

  @ParameterizedTest
  @CsvSource({
    "# Z unit: fathoms, is not known",
    "IL XL Time(m), another domain",
    "# Domain: velocity, neither time nor depth"
  })
  void whatCannotBeAppliedIsRefused(String header, String cause) {
    assertThatThrownBy(() -> read(header + "|" + rows("{il} {xl} {z}"), TURNED, Map.of()))
        .hasMessageContainingAll(cause, "--z-unit");
  }

  @Test
  void theColumnInTheDomainOfTheTracesIsTaken() throws IOException {
    String text = "IL,XL,Depth (km),TWT|" + rows("{il},{xl},{s}e-1,{z}");

    assertIsThePlane(read(text, TURNED, Map.of()), 1);
    assertIsThePlane(read(text, DEPTH, Map.of()), 0.1);
    assertThat(read(text, TURNED, Map.of()).warnings()).isEmpty();
  }

  @Test
  void aHeaderMayListTheUnitsOfBothDomains() throws IOException {
    String text = "# Time unit: ms|# Depth unit: ft|" + rows("{il} {xl} {z}");

    assertIsThePlane(read(text, TURNED, Map.of()), 1);
    assertIsThePlane(read(text, DEPTH, Map.of()), 0.3048);
  }

  @Test
  void eachHorizonOfAFileHasItsOwnUnit() throws IOException {
    String cards = rows("  {x}  {y}  0 14  {z}  {xl}.00  {xl}.00  {xl} 1.0E+30 I  {il} survey");
    String text =
        "PROFILE Top  TYPE 1  5  3d_ci7m.ifdf  m ft|"
            + cards
            + "PROFILE Top  TYPE 1  5  3d_ci7m.ifdf  m ms|"
            + cards;

    assertIsThePlane(read(text, TURNED, Map.of()), 1);
    assertIsThePlane(read(text, DEPTH, Map.of()), 0.3048);
    assertThat(read(text, TURNED, Map.of()).warnings())
        .anyMatch(warning -> warning.contains("left out"));
  }

  @ParameterizedTest
  @CsvSource({
    "X Y TWT, 1, FEET",
    "X(ft) Y(ft) TWT, 1, FEET",
    "X(ft) Y(ft) TWT, 1, METRES",
    "X(ft) Y(ft) TWT, 0.3048, METRES",
    "#Export_XY_Unit____-> meters, 3.280839895, FEET"
  })
  void coordinatesLandInEitherUnit(String header, double factor, Positions.Measure measure)
      throws IOException {
    assertIsThePlane(
        read(header + "|" + rows("{x} {y} {z}"), Surveys.on(measured(factor, measure)), Map.of()),
        1);
  }

  @Test
  void theUserMayGiveTheUnitOfCoordinates() throws IOException {
    assertIsThePlane(
        read(
            rows("{x} {y} {z}"),
            Surveys.on(measured(0.3048, Positions.Measure.METRES)),
            Map.of("horizon-xy-unit", "ft")),
        1);
  }

  @Test
  void aBareDepthOnASurveyInFeetIsInFeetUnlessSpectraceWroteIt() throws IOException {
    Volume feet = inDepth(measured(1, Positions.Measure.FEET));

    assertIsThePlane(read(rows("{il} {xl} {z}"), feet, Map.of()), 0.3048);
    assertIsThePlane(
        read("inline,crossline,x,y,z|" + rows("{il},{xl},{x},{y},{z}"), feet, Map.of()), 1);
  }
}
