package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Volume;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.Step;
import org.spectrace.testkit.PublicData;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

/** The S-transform and matching pursuit under the attributes, and on real lines. */
class TransformResultsTest {
  /** The length of a stripe in samples: the window of {@code stft}. */
  private static final int STRIPE = 32;

  @ParameterizedTest
  @ValueSource(strings = {"s-transform", "matching-pursuit", "matching-pursuit --atom ricker"})
  void everySpectralAttributeGivesValues(String transform) {
    float[][] traces = new float[7][];
    Arrays.setAll(traces, i -> thinBeds(6 + 2 * i));
    Volume line = MemoryVolume.line(2, traces);
    for (Step step : Steps.installed().all()) {
      if (step instanceof SpectralAttribute) {
        float[] values = Runs.all(line, transform + " --freqs 10:70:2 " + step.id())[0][3];
        assertThat(Floats.peak(values, 0, values.length)).as(step.id()).isFinite().isPositive();
      }
    }
  }

  private static float[] thinBeds(double thickness) {
    return Signals.of(
        300,
        2,
        time ->
            Signals.ricker(35, time - 200)
                - Signals.ricker(35, time - 200 - thickness)
                + Signals.ricker(25, time - 400));
  }

  @ParameterizedTest
  @ValueSource(strings = {"s-transform", "matching-pursuit", "matching-pursuit --atom ricker"})
  void measuresQWithinATenth(String transform) {
    for (double q : new double[] {30, 60, 150}) {
      float[] trace =
          Signals.mix(
              1,
              GasResultsTest.event(2, 350, 0, 30, 30),
              -0.6,
              GasResultsTest.event(2, 850, 500 / q, 30, 30));
      assertThat((double) Runs.onTrace(2, trace, transform + " q-factor --gap 500")[0][300])
          .isCloseTo(q, withinPercentage(10));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"penobscot_xl1155", "f3_il362"})
  void matchingPursuitIsNearlyAsSteadyAsStft(String name) {
    try (Volume line = Volumes.open(PublicData.file("real/" + name + ".sgy"))) {
      double usual = striping(line, "stft");
      assertThat(striping(line, "matching-pursuit")).isLessThan(1.4 * usual);
      assertThat(striping(line, "matching-pursuit --atom ricker")).isLessThan(1.2 * usual);
    }
  }

  /** How far amplitude over a stripe departs from the mean of its two neighbours, as a share. */
  private static double striping(Volume line, String transform) {
    Request request = Request.of(IntStream.range(250, 310).toArray(), line.sampling().all());
    double departure = 0;
    double total = 0;
    for (float[][] section :
        Runs.plan(line, transform + " amplitude --at 20,35,50")
            .compute(request, Execution.allCores())) {
      for (int x = 1; x < section.length - 1; x++) {
        for (int top = 0; top + STRIPE <= section[x].length; top += STRIPE) {
          double sum = 0;
          for (int i = top; i < top + STRIPE; i++) {
            sum += section[x][i] - (section[x - 1][i] + section[x + 1][i]) / 2;
            total += section[x][i];
          }
          departure += Math.abs(sum);
        }
      }
    }
    return departure / total;
  }
}
