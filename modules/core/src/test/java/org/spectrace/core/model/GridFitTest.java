package org.spectrace.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GridFitTest {
  private static final int COLUMNS = 40;

  /** Bins of 12.5 by 25 m, turned by 30 degrees and mirrored. */
  private static double x(int trace) {
    return 605_000
        + 12.5 * Math.cos(Math.PI / 6) * (trace % COLUMNS)
        + 12.5 * Math.floorDiv(trace, COLUMNS);
  }

  private static double y(int trace) {
    return 6_073_000
        + 6.25 * (trace % COLUMNS)
        - 25 * Math.cos(Math.PI / 6) * Math.floorDiv(trace, COLUMNS);
  }

  private static Geometry cube(Positions positions) {
    return CubeGeometry.regular(new Axis(100, 2, 30), new Axis(300, 4, COLUMNS), positions);
  }

  @Test
  void deadTracesAndStrayCoordinatesDoNotMoveTheGrid() {
    GridFit fit =
        GridFit.of(
                cube(
                    Positions.of(
                        trace ->
                            trace % 7 == 0
                                ? 0
                                : x(trace) * (trace == 5 ? 100 : 1) + (trace == 90 ? 900 : 0),
                        trace -> trace % 7 == 0 ? 0 : y(trace))))
            .orElseThrow();
    int trace = 29 * COLUMNS + 3;
    assertThat(fit.x(29, 3)).isCloseTo(x(trace), within(1e-4));
    assertThat(fit.y(29, 3)).isCloseTo(y(trace), within(1e-4));
    assertThat(fit.row(x(trace), y(trace))).isCloseTo(29, within(1e-5));
    assertThat(fit.column(x(trace), y(trace))).isCloseTo(3, within(1e-5));
    assertThat(fit.binArea()).isCloseTo(12.5 * 25, within(1e-4));
  }

  @Test
  void absentScatteredOrCollinearCoordinatesAreNoGrid() {
    Random random = new Random(1);
    double[] junk = random.doubles(2400, 0, 1e6).toArray();
    for (Positions positions :
        List.of(
            Positions.UNKNOWN,
            Positions.of(trace -> 5, trace -> 7),
            Positions.of(GridFitTest::x, GridFitTest::x),
            Positions.of(trace -> junk[trace], trace -> junk[1200 + trace]))) {
      assertThatThrownBy(() -> GridFit.required(cube(positions), "A map"))
          .hasMessageStartingWith("A map needs coordinates");
    }
  }
}
