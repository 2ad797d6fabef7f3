package org.spectrace.desktop.planting;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Span;
import org.spectrace.desktop.api.view.LinkedViewports;

class TrialAreaTest {
  private static final Geometry CUBE =
      CubeGeometry.regular(new Axis(1, 1, 400), new Axis(1, 1, 600), Positions.UNKNOWN);

  @Test
  void aLargeHorizonIsCutToAWholeSquareOfPicksNearestThePick() {
    Horizon east = Horizon.of("East", CUBE, trace -> CUBE.column(trace) >= 300 ? 100 : Double.NaN);
    Horizon part = TrialArea.of(east, new LinkedViewports.Cell(200, 10));
    assertThat(TrialArea.extent(part, CUBE::row)).isEqualTo(new Span(125, 275));
    assertThat(TrialArea.extent(part, CUBE::column)).isEqualTo(new Span(300, 450));
  }

  @Test
  void aSmallHorizonIsKeptWhereverThePickIs() {
    Horizon strip = Horizon.of("Strip", CUBE, trace -> CUBE.row(trace) < 20 ? 100 : Double.NaN);
    assertThat(TrialArea.of(strip, new LinkedViewports.Cell(399, 599))).isSameAs(strip);
  }
}
