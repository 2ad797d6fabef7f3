package org.spectrace.wells.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class TrajectoryTest {
  @Test
  void aSteadyBuildFollowsItsCircleAlsoBetweenStations() {
    double radius = 500;
    Trajectory path =
        Trajectory.surveyed(
            List.of(
                new Trajectory.Station(1000, 0, 0),
                new Trajectory.Station(1000 + radius * Math.PI / 2, 90, 30)));
    for (double angle : new double[] {0.1, 0.7, Math.PI / 2}) {
      Trajectory.Point at = path.at(1000 + radius * angle);
      assertThat(at.vertical()).isCloseTo(1000 + radius * Math.sin(angle), within(1e-9));
      assertThat(at.east()).isCloseTo(radius * (1 - Math.cos(angle)) / 2, within(1e-9));
      assertThat(at.north())
          .isCloseTo(radius * (1 - Math.cos(angle)) * Math.sqrt(0.75), within(1e-9));
    }
    assertThat(path.depthAt(1250)).isCloseTo(1000 + radius * Math.PI / 6, within(1e-5));
    assertThat(path.depthAt(1501)).isNaN();
  }

  @Test
  void aPathOfPointsIsStraightBetweenAndBeyondThem() {
    Trajectory path = Trajectory.through(List.of(new Trajectory.Point(500, 400, 300, 0)));
    assertThat(path.at(250).east()).isCloseTo(150, within(1e-9));
    assertThat(path.depthAt(800)).isCloseTo(1000, within(1e-6));
  }
}
