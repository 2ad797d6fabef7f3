package org.spectrace.desktop.wells.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.spectrace.core.horizon.Flattening;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.TracePath;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.api.figure.Marker;
import org.spectrace.desktop.api.figure.Polyline;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.SideTrack;
import org.spectrace.desktop.model.Workspace;
import org.spectrace.desktop.wells.Wells;
import org.spectrace.wells.model.Alignment;
import org.spectrace.wells.model.CheckShot;
import org.spectrace.wells.model.Head;
import org.spectrace.wells.model.Log;
import org.spectrace.wells.model.Overburden;
import org.spectrace.wells.model.Quantity;
import org.spectrace.wells.model.Top;
import org.spectrace.wells.model.Trajectory;
import org.spectrace.wells.model.Well;

/**
 * Bins are 20 m and samples 10 ms. The well starts in row 10, column 5, and goes 0.6 m east and 0.8
 * m down in each metre, at 2000 m/s. Its top, at 500 m, is thus in column 20 at 400 ms.
 */
class WellOverlayTest {
  private static final CubeGeometry CUBE =
      CubeGeometry.regular(
          new Axis(1, 1, 30),
          new Axis(1, 1, 40),
          Positions.of(
              trace -> 5000 + 20 * (trace % 40), trace -> 8000 + 20 * Math.floorDiv(trace, 40)));
  private static final Well WELL =
      new Well(
          "A",
          new Head.Coordinates(5100, 8200),
          0,
          Trajectory.through(List.of(new Trajectory.Point(1000, 800, 600, 0))),
          List.of(new Log("GR", "API", "", new double[] {400, 600}, new double[] {20, 90})),
          Map.of(Quantity.GAMMA_RAY, "GR"),
          List.of(new Top("Sand", 500)),
          List.of(new CheckShot(1000, 800)),
          Overburden.USUAL,
          Alignment.NONE);

  private final WellOverlay overlay = new WellOverlay();
  private DataSet data;

  @BeforeEach
  void open() {
    data =
        new Workspace()
            .open(
                new MemoryVolume("cube", Sampling.inTime(100, 10), CUBE, new float[1200][100]),
                "",
                Map.of());
    data.edit("Import", Wells.of(data).with(WELL));
  }

  private void assertDot(Slice slice, String name, double column, double sample) {
    assertThat(overlay.marks(data, slice))
        .filteredOn(Marker.class::isInstance)
        .map(Marker.class::cast)
        .singleElement()
        .satisfies(
            dot -> {
              assertThat(dot.name()).isEqualTo(name);
              assertThat(new double[] {dot.column(), dot.sample()})
                  .containsExactly(new double[] {column, sample}, within(1e-3));
            });
  }

  private static Slice inline(int row) {
    return new Slice(CUBE, Slice.Direction.INLINE, row);
  }

  @Test
  void sectionsNearTheHoleShowItsTop() {
    assertDot(inline(10), "Sand", 20, 40);
    assertDot(new Slice(CUBE, Slice.Direction.CROSSLINE, 22), "Sand", 10, 40);
    assertDot(
        Slice.along(
            CUBE,
            new TracePath("Back", List.of(new TracePath.Cell(11, 39), new TracePath.Cell(11, 0)))),
        "Sand",
        19,
        40);
    assertThat(((Polyline) overlay.marks(data, inline(14)).get(0)).name())
        .isEqualTo("A (80 m away)");
    assertThat(overlay.marks(data, inline(16))).isEmpty();
    assertThat(overlay.marks(data, new Slice(CUBE, Slice.Direction.CROSSLINE, 5)))
        .isNotEmpty()
        .noneMatch(Marker.class::isInstance);
  }

  @Test
  void aFlattenedSectionAndATieMoveTheTop() {
    Horizon dipping = Horizon.of("Dipping", CUBE, trace -> 200 + 5 * CUBE.column(trace));
    assertDot(inline(10).flattened(new Flattening(dipping, 250)), "Sand", 20, 35);
    data.edit("Tie", Wells.of(data).with(WELL.with(new Alignment(20, List.of()))));
    assertDot(inline(10), "Sand", 20, 42);
    data.undo();
    assertDot(inline(10), "Sand", 20, 40);
  }

  @Test
  void aMapShowsWhereTheHoleCrossesItOrElseTheHead() {
    assertDot(Slice.along(CUBE, new Surface.Flat(600)), "A", 27.5, 19);
    assertDot(Slice.along(CUBE, new Surface.Flat(900)), "A", 5, 19);
  }

  @Test
  void logsStandBesideTracesAtTheHoleOnly() {
    assertThat(overlay.beside(data, CUBE.traceAt(11, 30)).map(SideTrack::title))
        .contains("A, GR 20 to 90 API");
    assertThat(overlay.beside(data, CUBE.traceAt(20, 30))).isEmpty();
  }
}
