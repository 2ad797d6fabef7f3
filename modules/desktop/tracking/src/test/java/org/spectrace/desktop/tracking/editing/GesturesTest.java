package org.spectrace.desktop.tracking.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectrace.core.horizon.Flattening;
import org.spectrace.core.horizon.Seed;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.TracePath;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.tracking.horizons.CellOutline;

/** The traces and times that clicks stand for. */
class GesturesTest {
  private static final Geometry CUBE =
      CubeGeometry.regular(new Axis(1, 1, 10), new Axis(1, 1, 10), Positions.UNKNOWN);

  @Test
  void aLineIsStraightOnAFlattenedSectionAndSkipsItsGaps() {
    Horizon datum =
        Horizon.of(
            "datum",
            CUBE,
            trace -> CUBE.row(trace) == 4 ? Double.NaN : 100 + CUBE.row(trace) * CUBE.row(trace));
    Slice section =
        new Slice(CUBE, Slice.Direction.CROSSLINE, 7).flattened(new Flattening(datum, 120));
    // From 50 ms below the datum on row 5 to 10 ms below it on row 1.
    assertThat(new HandPick(section, 1, 111).lineFrom(new HandPick(section, 5, 175)))
        .isEqualTo(
            Map.of(
                CUBE.traceAt(1, 7), 111.0, CUBE.traceAt(2, 7), 124.0, CUBE.traceAt(3, 7), 139.0));
  }

  @Test
  void clicksOnDifferentSectionsAreNotJoined() {
    HandPick click = new HandPick(new Slice(CUBE, Slice.Direction.INLINE, 2), 1, 100);
    assertThat(click.isInLineWith(new HandPick(new Slice(CUBE, Slice.Direction.INLINE, 2), 5, 90)))
        .isTrue();
    assertThat(click.isInLineWith(new HandPick(new Slice(CUBE, Slice.Direction.INLINE, 3), 5, 90)))
        .isFalse();
  }

  @Test
  void aPolygonIncludesAllItsEdges() {
    IntPredicate inside =
        Area.inside(
            CUBE,
            List.of(new TracePath.Cell(1, 1), new TracePath.Cell(7, 1), new TracePath.Cell(1, 7)));
    assertThat(IntStream.range(0, 100))
        .allMatch(
            trace ->
                inside.test(trace)
                    == (CUBE.row(trace) >= 1
                        && CUBE.column(trace) >= 1
                        && CUBE.row(trace) + CUBE.column(trace) <= 8));
  }

  @Test
  void aSeedInAHoleOfAMapHasTheTimeOfTheNearestPick() {
    Horizon edges =
        Horizon.of("h", CUBE, trace -> CUBE.column(trace) % 9 == 0 ? 100 + trace : Double.NaN);
    Surface map = new Surface.Along(edges, Optional.empty(), Map.of(), false);
    assertThat(MapSeed.on(map, CUBE.traceAt(3, 6)))
        .contains(new Seed(CUBE.traceAt(3, 6), 100 + CUBE.traceAt(3, 9)));
  }

  @Test
  void aChangeIsToldInWordsAndOutlinedWithTheLastInlineAtTheTop() {
    Horizon before = Horizon.of("h", CUBE, trace -> trace == 0 ? Double.NaN : 100);
    Horizon after =
        Horizon.of("h", CUBE, trace -> trace == 1 || trace == 2 ? 100 + 4.25 * trace : 100);
    Difference difference = new Difference(before, after, Sampling.inTime(100, 4));
    assertThat(difference.words()).isEqualTo("added 1 pick and moved 2 picks by up to 8.5 ms");
    assertThat(
            CellOutline.around(CUBE, difference.traces(), Color.WHITE)
                .shape(point -> point)
                .getBounds2D())
        .isEqualTo(new Rectangle2D.Double(-0.5, 8.5, 3, 1));
  }
}
