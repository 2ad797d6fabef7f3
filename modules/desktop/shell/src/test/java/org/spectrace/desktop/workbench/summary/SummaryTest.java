package org.spectrace.desktop.workbench.summary;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;

class SummaryTest {
  @Test
  void givesACubesSizeGeometryAndSampling() {
    Geometry grid = CubeGeometry.regular(new Axis(100, 2, 3), new Axis(7, 1, 2), Positions.UNKNOWN);
    Volume cube =
        new MemoryVolume("cube", new Sampling(5, 0.5, 10, Domain.TIME), grid, new float[6][5]);

    assertThat(Summary.lines(cube, Summary.size(3_756_244)))
        .containsExactly(
            "3D, 6 traces, 3.76 MB",
            "Inline 100 to 104 by 2",
            "Crossline 7 to 8",
            "Time 10 to 12 ms",
            "5 samples at 0.5 ms");
  }
}
