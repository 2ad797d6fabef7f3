package org.spectrace.filters.pca;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.signal.DotProduct;
import org.spectrace.core.synth.SyntheticModel;
import org.spectrace.models.Anticline;
import org.spectrace.models.Flat;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

/** The figures of Sabeti, Javaherian and Araabi. */
class PcaResultsTest {
  static Volume build(SyntheticModel model, String... options) {
    Map<String, String> byName = new HashMap<>();
    for (int i = 0; i < options.length; i += 2) {
      byName.put(options[i], options[i + 1]);
    }
    return model.build(Values.of(model.declaration().parameters(), byName));
  }

  private static DrawnWindow middle(Volume volume, int traces) {
    int first = (volume.geometry().traceCount() - traces) / 2;
    return new DrawnWindow(
        new Span(first, first + traces),
        volume.sampling().all(),
        (row, column) -> volume.trace(column));
  }

  static double correlation(float[] a, float[] b) {
    return DotProduct.of(a, b, a.length)
        / Math.sqrt(DotProduct.of(a, a, a.length) * DotProduct.of(b, b, a.length));
  }

  @ParameterizedTest
  @CsvSource({
    "10,30,ricker,8.16,0.23",
    "30,30,ricker,24.19,0.27",
    "70,30,ricker,56.17,0.31",
    "100,30,ricker,80.26,0.34",
    "100,20,ricker,80.06,0.35",
    "100,40,ricker,80.16,0.34",
    "100,30,minimum-phase,80.26,0.34"
  })
  void flatLayersGiveThePublishedEigenvalues(
      int traces, String frequency, String wavelet, double first, double second) {
    DrawnWindow window =
        middle(build(new Flat(), "snr", "4", "frequency", frequency, "wavelet", wavelet), traces);
    assertThat(window.eigenvalues()[0]).isCloseTo(first, withinPercentage(0.3));
    assertThat(window.eigenvalues()[1])
        .isCloseTo(second, withinPercentage(frequency.equals("20") ? 4.4 : 2));
    assertThat(window.dips()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ricker", "minimum-phase"})
  void aHundredTracesRecoverTheCleanOneFromFiveTimesItsPowerInNoise(String wavelet) {
    float[] clean = build(new Flat(), "wavelet", wavelet).trace(0);
    Volume noisy = build(new Flat(), "wavelet", wavelet, "snr", "0.2");
    double[] first = middle(noisy, 100).firstComponent(50);
    assertThat(correlation(Signals.of(first.length, 1, i -> first[(int) i]), clean))
        .isGreaterThan(wavelet.equals("ricker") ? 0.975 : 0.973);

    Analysis filter = Runs.plan(noisy, "pca --traces 100");
    assertThat(correlation(filter.compute(Request.all(noisy), Execution.allCores())[0][50], clean))
        .isGreaterThan(0.95);
    assertThat(filter.warnings()).isEmpty();
  }

  /** The range of the second eigenvalue runs from the published value to this model's. */
  @ParameterizedTest
  @CsvSource({
    "10,8.20,0.22,0.24,false",
    "30,24.17,0.255,0.28,false",
    "50,26.89,3.2,7.1,true",
    "70,27.03,4.5,9,true",
    "100,27.56,9.5,9.9,true"
  })
  void onTheAnticlineTheFirstEigenvalueStallsAndTheSecondGrows(
      int traces, double first, double least, double most, boolean dips) {
    DrawnWindow window = middle(build(new Anticline(), "snr", "4"), traces);
    assertThat(window.eigenvalues()[0]).isCloseTo(first, withinPercentage(2));
    assertThat(window.eigenvalues()[1]).isBetween(least, most);
    assertThat(window.dips()).isEqualTo(dips);
  }

  @Test
  void theFilterWorksOnTheCrestAndWarnsOfTheFlanks() {
    Volume clean = build(new Anticline());
    Volume noisy = build(new Anticline(), "snr", "1");
    Analysis filter = Runs.plan(noisy, "pca");
    float[][] filtered = filter.compute(Request.all(noisy), Execution.allCores())[0];
    assertThat(correlation(filtered[100], clean.trace(100))).isGreaterThan(0.98);
    double flank =
        IntStream.range(20, 60)
            .mapToDouble(i -> correlation(filtered[i], clean.trace(i)))
            .average()
            .orElseThrow();
    assertThat(flank).isGreaterThan(0.39);
    assertThat(filter.warnings()).containsExactly(Flatness.WARNING);
  }
}
