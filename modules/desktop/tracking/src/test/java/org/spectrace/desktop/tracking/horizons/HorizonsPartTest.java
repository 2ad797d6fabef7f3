package org.spectrace.desktop.tracking.horizons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.model.Rereading;

class HorizonsPartTest {
  /** As version 1 was released. Python packed the picks. */
  private static final String VERSION_ONE =
      "[{\"name\": \"Top <sand>\", \"picks\": \"H4sIAAAAAAACA3OIFGAAgfofYIrhAAeEBgC5dw8sGAAAAA==\"}]";

  private final HorizonsPart part = new HorizonsPart();
  private final Volume line = line(3, 0);

  @Test
  void versionOneOpensWithItsHiddenHorizonsAndIsWrittenAgainWhole() {
    Horizons first = part.read(VERSION_ONE, 1, line, Map.of("hidden.0", "true"));
    Horizons.Entry again =
        part.read(part.write(first), part.version(), line, Map.of()).entries().get(0);
    assertThat(again.name()).isEqualTo("Top <sand>");
    assertThat(again.horizon().times()).containsExactly(100.25, Double.NaN, -3);
    assertThat(again.drawn()).isFalse();
  }

  @Test
  void picksForAnotherNumberOfTracesAreRefused() {
    assertThatThrownBy(() -> part.read(VERSION_ONE, 1, line(2, 0), Map.of()))
        .isInstanceOf(InputException.class);
  }

  @Test
  void picksFollowTheirSamplesOnlyWhenAHeaderIsCorrected() {
    Horizons horizons = part.read(VERSION_ONE, 1, line, Map.of());
    Volume lagged = line(3, 100);
    assertThat(part.carried(horizons, new Rereading(line, lagged, true)).all().get(0).times())
        .containsExactly(200.25, Double.NaN, 97);
    assertThat(part.carried(horizons, new Rereading(line, lagged, false)).all().get(0).times())
        .containsExactly(100.25, Double.NaN, -3);
  }

  @Test
  void manualPicksAreStoredCarriedAndMergedButGoWithTheirPicks() {
    Horizons picked =
        part.read(VERSION_ONE, 1, line, Map.of()).withManual("Top <sand>", Set.of(1, 2));
    Horizons stored = part.read(part.write(picked), part.version(), line, Map.of());
    Horizons carried = part.carried(stored, new Rereading(line, line(3, 100), true));
    assertThat(part.merged(new Horizons(List.of()), carried).manual("Top <sand>"))
        .containsExactly(2);
    assertThatThrownBy(() -> part.read(part.write(picked).replace("[2]", "[3]"), 2, line, Map.of()))
        .hasMessageContaining("damaged");
  }

  private static Volume line(int traces, double start) {
    return new MemoryVolume(
        "line",
        new Sampling(64, 4, start, Domain.TIME),
        LineGeometry.ofTraces(traces),
        new float[traces][64]);
  }
}
