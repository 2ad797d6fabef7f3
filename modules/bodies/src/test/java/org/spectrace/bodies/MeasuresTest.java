package org.spectrace.bodies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Unit;
import org.spectrace.core.step.Output;

class MeasuresTest {
  private static final Axis TEN = new Axis(1, 1, 10);
  private static final CubeGeometry CUBE = CubeGeometry.regular(TEN, TEN, Positions.UNKNOWN);
  private static final Footprint ALL = new Footprint(Outline.ofTraces(CUBE, trace -> true), CUBE);

  private static TraceMap map(Output.Scale scale, IntToDoubleFunction value, double error) {
    float[][] values = new float[2][100];
    IntStream.range(0, 100).forEach(trace -> values[0][trace] = (float) value.applyAsDouble(trace));
    Arrays.fill(values[1], (float) error);
    Output own = new Output("bed", "Bed", Unit.TIME, scale, List.of());
    HorizonMap maps =
        new HorizonMap(
            Horizon.of("Top", CUBE, trace -> 0),
            List.of(own, own.renamed("bed-uncertainty", "")),
            values,
            List.of());
    return TraceMap.allOf(maps, Domain.TIME, Steps.installed()).get(1);
  }

  @Test
  void theRangeHoldsTheUncertaintyTheBlanksAndTheVelocity() {
    RockVolume volume =
        RockVolume.of(
            ALL,
            625,
            map(Output.Scale.LEVEL, trace -> trace < 20 ? Double.NaN : 10, 2),
            Velocity.of(Map.of("velocity", "2000", "velocity-range", "1800:2400")));
    assertThat(volume.best()).isCloseTo(100 * 625 * 0.010 * 2000 / 2, within(1.0));
    assertThat(volume.low()).isCloseTo(80 * 625 * 0.008 * 1800 / 2, within(1.0));
    assertThat(volume.high()).isCloseTo(100 * 625 * 0.012 * 2400 / 2, within(1.0));
    assertThat(volume.remarks())
        .singleElement()
        .asString()
        .startsWith("20% of the area has no thickness");
    assertThatThrownBy(() -> Velocity.of(Map.of("velocity", "3000", "velocity-range", "1800:2400")))
        .hasMessageContaining("lies outside");
  }

  @Test
  void statisticsAreThoseOfTheNumbersFrom1To100() {
    Summary summary = Summary.of(map(Output.Scale.LEVEL, trace -> trace + 1, 0), ALL);
    assertThat(
            new double[] {
              summary.mean(),
              summary.deviation(),
              summary.p10(),
              summary.median(),
              summary.greatest()
            })
        .containsExactly(
            new double[] {50.5, Math.sqrt(9999 / 12.0), 10.9, 50.5, 100}, within(1e-9));
    Summary angles = Summary.of(map(Output.Scale.ANGLE, trace -> trace < 50 ? 160 : -170, 0), ALL);
    assertThat(angles.mean()).isCloseTo(175, within(1e-9));
    assertThat(angles.deviation()).isCloseTo(15, within(1e-9));
  }

  @Test
  void aBinIsMeasuredInMetresAndNeverGuessed() {
    assertThat(Survey.of(CUBE).binArea(ALL, Optional.empty())).isEmpty();
    assertThat(Survey.of(CUBE).binArea(ALL, Optional.of(BinSize.parse("25 x 12.5"))))
        .hasValue(312.5);
    assertThat(binArea(100, Positions.Measure.FEET))
        .isCloseTo(30.48 * 30.48, withinPercentage(1e-6));
    // A thousandth of a degree is 111.2 m northward, and half of that eastward at 60 degrees.
    assertThat(binArea(0.001, Positions.Measure.DEGREES))
        .isCloseTo(111.2 * 55.6, withinPercentage(0.1));
    assertThatThrownBy(() -> BinSize.parse("25x")).hasMessageContaining("not a bin size");
  }

  private static double binArea(double step, Positions.Measure measure) {
    Positions at =
        Positions.of(
            trace -> 5 + step * CUBE.column(trace), trace -> 60 + step * CUBE.row(trace), measure);
    return Survey.of(CubeGeometry.regular(TEN, TEN, at))
        .binArea(ALL, Optional.empty())
        .orElseThrow();
  }
}
