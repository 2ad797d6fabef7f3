package org.spectrace.attributes.isochron;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;

class IsochronTest {
  private static final Geometry LINE = LineGeometry.ofTraces(4);
  private static final Volume VOLUME =
      new MemoryVolume("line", Sampling.inTime(50, 4), LINE, new float[4][50]);
  private static final Horizon TOP = new Horizon("top", LINE, new double[] {10, 20.5, 30, 40});

  private static HorizonAnalysis downTo(Optional<Horizon> base) {
    return HorizonAnalysis.plan(
        VOLUME, Chain.parse("isochron"), Steps.installed(), Extraction.of(TOP, base, Map.of()));
  }

  @Test
  void isTheBaseLessTheTopAndBlankWhereTheyCrossOrOneIsMissing() {
    Horizon base = new Horizon("base", LINE, new double[] {10, 53, 29, Double.NaN});
    HorizonMap map = downTo(Optional.of(base)).withBlanks().compute(Execution.allCores());
    assertThat(IntStream.range(0, 4).mapToObj(trace -> map.value(0, trace)))
        .containsExactly(0f, 32.5f, Float.NaN, Float.NaN);
    assertThat(map.warnings()).anyMatch(warning -> warning.contains("above the top on 1 of"));
  }

  @Test
  void needsABase() {
    assertThatThrownBy(() -> downTo(Optional.empty())).hasMessageContaining("needs two horizons");
  }
}
