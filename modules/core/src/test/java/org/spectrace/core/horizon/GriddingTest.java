package org.spectrace.core.horizon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Progress;

/** Surfaces that are given by a formula of the row and the column. */
class GriddingTest {
  private static final Geometry CUBE = cube(61, 83);
  private static final DoubleBinaryOperator PLANE = (row, column) -> 900 + 1.7 * row - 0.6 * column;

  private static Geometry cube(int rows, int columns) {
    return CubeGeometry.regular(new Axis(100, 2, rows), new Axis(1, 1, columns), Positions.UNKNOWN);
  }

  private static Horizon surface(
      Geometry geometry, DoubleBinaryOperator time, BiPredicate<Integer, Integer> picked) {
    return Horizon.of(
        "h",
        geometry,
        trace ->
            picked.test(geometry.row(trace), geometry.column(trace))
                ? time.applyAsDouble(geometry.row(trace), geometry.column(trace))
                : Double.NaN);
  }

  private static double greatestError(Horizon horizon, DoubleBinaryOperator time) {
    Geometry geometry = horizon.geometry();
    return horizon
        .picked()
        .mapToDouble(
            trace ->
                Math.abs(
                    horizon.time(trace)
                        - time.applyAsDouble(geometry.row(trace), geometry.column(trace))))
        .max()
        .orElseThrow();
  }

  /** A round hole, a notch in the edge, and a gap that cuts the horizon in two. */
  private static boolean outsideHoles(int row, int column) {
    return Math.hypot(row - 30, column - 25) > 12
        && (row > 8 || Math.abs(column - 15) > 6)
        && Math.abs(column - 55 - row / 4) > 2;
  }

  @Test
  void aPlaneIsFilledExactlyAndNoPickMoves() {
    Horizon holed = surface(CUBE, PLANE, GriddingTest::outsideHoles);
    Horizon filled = Gridding.filled(holed, Progress.NONE);
    assertThat(filled.picked()).hasSize(CUBE.traceCount());
    assertThat(greatestError(filled, PLANE)).isLessThan(1e-8);
    assertThat(holed.picked()).allMatch(trace -> filled.time(trace) == holed.time(trace));
  }

  @Test
  void threePicksFillTheirTriangleAndNothingBeyondIt() {
    Horizon filled =
        Gridding.filled(
            surface(
                CUBE,
                PLANE,
                (row, column) -> row % 40 == 0 && column % 80 == 0 && 2 * row + column <= 80),
            Progress.NONE);
    assertThat(filled.picked())
        .isEqualTo(
            surface(CUBE, PLANE, (row, column) -> 2 * row + column <= 80)
                .picked()
                .boxed()
                .toList());
    assertThat(greatestError(filled, PLANE)).isLessThan(1e-8);
  }

  /** A saddle is the mean of its neighbours everywhere. */
  @Test
  void aSaddleIsRestoredAcrossAHoleOfHalfAMillionTracesAmongTwoMillion() {
    DoubleBinaryOperator saddle =
        (row, column) -> 2000 + 1e-4 * (row * row - column * column + row * column);
    Geometry large = cube(1400, 1450);
    Horizon filled =
        Gridding.filled(
            surface(large, saddle, (row, column) -> Math.hypot(row - 600, column - 800) > 400),
            Progress.NONE);
    assertThat(filled.picked().count()).isEqualTo(large.traceCount());
    assertThat(greatestError(filled, saddle)).isLessThan(1e-4);
  }

  @Test
  void gapsOnALineAreCrossedStraightAndItsEndsStayOpen() {
    double none = Double.NaN;
    Horizon line =
        new Horizon(
            "h",
            LineGeometry.ofTraces(9),
            new double[] {none, 10, none, none, 40, none, 0, 7, none});
    Horizon filled = Gridding.filled(line, Progress.NONE);
    assertThat(filled.picked()).containsExactly(1, 2, 3, 4, 5, 6, 7);
    assertThat(Arrays.copyOfRange(filled.times(), 1, 8))
        .containsExactly(new double[] {10, 20, 30, 40, 20, 0, 7}, within(1e-6));
  }

  @Test
  void aFillCrossesPlacesThatHaveNoTrace() {
    int[] cells =
        IntStream.range(0, 400).filter(cell -> cell % 20 != 7 && cell % 13 != 5).toArray();
    Geometry ragged =
        new CubeGeometry(
            IntStream.of(cells).map(cell -> cell / 20).toArray(),
            IntStream.of(cells).map(cell -> cell % 20).toArray(),
            Positions.UNKNOWN);
    Horizon filled =
        Gridding.filled(
            surface(ragged, PLANE, (row, column) -> Math.hypot(row - 9, column - 8) > 5),
            Progress.NONE);
    assertThat(filled.picked()).hasSize(cells.length);
    assertThat(greatestError(filled, PLANE)).isLessThan(1e-8);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4, 100})
  void smoothingKeepsHolesAndThePlanesOnBothSidesOfAFault(int reach) {
    DoubleBinaryOperator faulted =
        (row, column) ->
            PLANE.applyAsDouble(row, column) + (column > 55 + (int) row / 4 ? 30 + row : 0);
    Horizon holed = surface(CUBE, faulted, GriddingTest::outsideHoles);
    Horizon smoothed = Gridding.smoothed(holed, reach, Progress.NONE);
    assertThat(smoothed.picked()).isEqualTo(holed.picked().boxed().toList());
    assertThat(greatestError(smoothed, faulted)).isLessThan(1e-9);
  }

  @Test
  void aSpikeSpreadsAsTheProductOfTwoTriangles() {
    Horizon spike =
        surface(CUBE, (row, column) -> row == 30 && column == 40 ? 81 : 0, (row, column) -> true);
    assertThat(
            greatestError(
                Gridding.smoothed(spike, 2, Progress.NONE),
                (row, column) ->
                    Math.max(0, 3 - Math.abs(row - 30)) * Math.max(0, 3 - Math.abs(column - 40))))
        .isLessThan(1e-9);
  }
}
