package org.spectrace.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class PositionsTest {
  @Test
  void distancesAreMetresInAnyUnit() {
    assertThat(Positions.of(t -> 30 * t, t -> 40 * t).distance(0, 1)).isEqualTo(50);
    assertThat(Positions.of(t -> 30 * t, t -> 40 * t, Positions.Measure.FEET).distance(0, 1))
        .isCloseTo(15.24, within(1e-9));
  }

  /** On WGS 84 a degree of longitude at 60° N is 55,800 m. */
  @Test
  void degreesOfLongitudeShrinkWithLatitudeAndCrossTheDateLine() {
    Positions at = Positions.of(t -> t == 0 ? 179.5 : -179.5, t -> 60, Positions.Measure.DEGREES);
    assertThat(at.distance(0, 1)).isCloseTo(55_800, withinPercentage(0.5));
  }
}
