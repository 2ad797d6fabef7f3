package org.spectrace.wells.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Positions;

/** Inlines from 100 by 2 run east, and lie 50 units apart; crosslines from 1 lie 25 units apart. */
class WellSiteTest {
  private static CubeGeometry cube(Positions.Measure measure) {
    return CubeGeometry.regular(
        new Axis(100, 2, 60),
        new Axis(1, 1, 80),
        Positions.of(
            trace -> 500_000 + 25 * (trace % 80),
            trace -> 6_000_000 + 50 * Math.floorDiv(trace, 80),
            measure));
  }

  /** It goes 30.48 m east in each 60.96 m. */
  private static Well at(Head head) {
    return new Well(
        "A",
        head,
        0,
        Trajectory.surveyed(List.of(new Trajectory.Station(0, 30, 90))),
        List.of(),
        Map.of(),
        List.of(),
        List.of(),
        Overburden.USUAL,
        Alignment.NONE);
  }

  @Test
  void onASurveyInFeetTheHeadIsInFeetAndThePathInMetres() {
    for (Head head :
        List.of(
            new Head.Coordinates(500_250, 6_000_100),
            new Head.Coordinates(
                500_250 * 0.3048, 6_000_100 * 0.3048, Optional.of(Positions.Measure.METRES)),
            new Head.Lines(104, 11))) {
      WellSite.Place place = WellSite.of(at(head), cube(Positions.Measure.FEET)).at(60.96);
      assertThat(place.row()).isCloseTo(2, within(1e-6));
      assertThat(place.column()).isCloseTo(10 + 4, within(1e-6));
      assertThat(place.trace()).isEqualTo(2 * 80 + 14);
    }
  }

  @Test
  void aWellBesideALineHasItsNearestTraceAndDistance() {
    Geometry line =
        new LineGeometry(
            LineGeometry.Numbering.CDP,
            1,
            IntStream.range(10, 60).toArray(),
            Positions.of(trace -> 9000 + 20 * trace, trace -> 7000));
    WellSite.Place place = WellSite.of(at(new Head.Coordinates(9100, 7150)), line).at(80);
    assertThat(place.trace()).isEqualTo(7);
    assertThat(place.distance()).isCloseTo(150, within(1e-6));
    assertThat(WellSite.of(at(new Head.Lines(Double.NaN, 22)), line).at(0).trace()).isEqualTo(12);
  }

  @Test
  void aPlaceThatTheSurveyCannotUseIsRefused() {
    Geometry cube = cube(Positions.Measure.METRES);
    assertThatThrownBy(() -> WellSite.of(at(new Head.Lines(90, 5)), cube))
        .hasMessageContaining("100 to 218");
    assertThatThrownBy(
            () ->
                WellSite.of(
                    at(new Head.Coordinates(4, 55, Optional.of(Positions.Measure.DEGREES))), cube))
        .hasMessageContaining("--at");
    assertThat(WellSite.of(at(new Head.Unknown()), LineGeometry.ofTraces(1)).at(900).trace())
        .isZero();
  }
}
