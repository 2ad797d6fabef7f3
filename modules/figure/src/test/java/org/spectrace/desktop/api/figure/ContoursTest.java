package org.spectrace.desktop.api.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Positions;
import org.spectrace.core.parameter.Values;

class ContoursTest {
  private static final int SIDE = 41;
  private static final CubeGeometry CUBE =
      CubeGeometry.regular(new Axis(1, 1, SIDE), new Axis(1, 1, SIDE), Positions.UNKNOWN);

  /** The function takes the map's column and sample. */
  private static Contours of(DoubleBinaryOperator time, Map<String, String> options) {
    return Contours.ofTimes(
        "Top",
        CUBE,
        Domain.TIME,
        trace -> time.applyAsDouble(CUBE.column(trace), SIDE - 1 - CUBE.row(trace)),
        Values.of(List.of(Contours.INTERVAL, Contours.SMOOTHING), options));
  }

  @Test
  void aConeHasOneClosedCircleAtEachLevel() {
    Contours contours =
        of(
            (x, y) -> 1000 + 2 * Math.hypot(x - 20.3, y - 19.6),
            Map.of("contour-interval", "10", "contour-smoothing", "0"));
    List<Contours.Line> rings =
        contours.lines().stream().filter(line -> line.level() < 1035).toList();
    assertThat(rings).extracting(Contours.Line::level).containsExactly(1010.0, 1020.0, 1030.0);
    for (Contours.Line ring : rings) {
      assertThat(ring.points()).endsWith(ring.points().get(0));
      assertThat(ring.points())
          .allSatisfy(
              point ->
                  assertThat(point.distance(20.3, 19.6))
                      .isCloseTo((ring.level() - 1000) / 2, within(0.03)));
    }
    assertThat(contours.lines())
        .filteredOn(Contours.Line::index)
        .extracting(Contours.Line::level)
        .containsOnly(1050.0);
    assertThat(contours.caption()).isEqualTo("Contours: Time of Top (ms), every 10");
  }

  @Test
  void smoothingLeavesASlopeInPlaceAndLinesStopAtAHole() {
    Contours contours =
        of(
            (x, y) -> Math.abs(x - 20) < 4 && Math.abs(y - 20) < 4 ? Double.NaN : 500.1 + 2 * x + y,
            Map.of("contour-smoothing", "5"));
    assertThat(contours.caption()).endsWith("every 10");
    assertThat(contours.lines()).filteredOn(line -> line.level() == 560).hasSize(2);
    for (Contours.Line line : contours.lines()) {
      for (Point2D point : line.points()) {
        assertThat(500.1 + 2 * point.getX() + point.getY()).isCloseTo(line.level(), within(1e-3));
        assertThat(Math.max(Math.abs(point.getX() - 20), Math.abs(point.getY() - 20)))
            .isGreaterThanOrEqualTo(4);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, -0.1})
  void theTwoBranchesAtASaddleKeepToTheirOwnSides(double offset) {
    Contours contours =
        of(
            (x, y) -> 1000 + offset + (x - 20.5) * (y - 20.5),
            Map.of("contour-interval", "1000", "contour-smoothing", "0"));
    assertThat(contours.lines()).hasSize(2);
    for (Contours.Line line : contours.lines()) {
      assertThat(
              line.points().stream()
                  .map(point -> List.of(point.getX() > 20.5, point.getY() > 20.5))
                  .distinct())
          .hasSize(1);
    }
  }

  @Test
  void flatAndEmptyMapsHaveNoneAndATinyIntervalIsRefused() {
    assertThat(of((x, y) -> 100, Map.of()).lines()).isEmpty();
    assertThat(of((x, y) -> Double.NaN, Map.of()).lines()).isEmpty();
    assertThatThrownBy(() -> of((x, y) -> 100 + x, Map.of("contour-interval", "0.001")))
        .hasMessageContaining("choose a larger one");
  }
}
