package org.spectrace.wells.tie;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.model.Progress;
import org.spectrace.core.signal.Floats;

/** The figures on ties of models in the manual's Results. */
class TieResultsTest {
  private static final int SEEDS = 100;

  private static Tie tie(ModelWell model, float[] trace) {
    return Tie.of(model.well(), ModelWell.volume(trace), Map.of(), Progress.NONE);
  }

  /** At a true rate of 5%, more than 17 of 200 has a probability of 1%. */
  @ParameterizedTest
  @CsvSource({"400, 5", "400, 60"})
  void aboutOneUnrelatedTraceInTwentyIsCalledTied(double length, double thickness) {
    long tied =
        IntStream.range(0, 200)
            .parallel()
            .filter(
                seed -> {
                  float[] other =
                      new ModelWell(1000 + seed, length, thickness).trace(seed, time -> time);
                  float[] trace =
                      ModelWell.noisy(other, 0.03 * Floats.peak(other, 0, other.length), seed);
                  return tie(new ModelWell(seed, length, thickness), trace).tied();
                })
            .count();
    System.out.println("Beds of " + thickness + " ms: " + tied + " of 200 wrong traces tie");
    assertThat(tied).isBetween(2L, 17L);
  }

  @Test
  void thePhaseIsRightWithNoiseAtATenthOfTheSignalsRms() {
    double[] errors = phaseErrors(noisyTies(false));
    assertThat(errors[SEEDS - 1]).isLessThan(10);
  }

  @Test
  void thePhaseIsMostlyRightWithNoiseAtATenthOfTheSignalsPeak() {
    List<Tie> ties = noisyTies(true);
    double[] errors = phaseErrors(ties);
    long covered =
        ties.stream()
            .filter(tie -> Math.abs(tie.match().phase() - 60) <= tie.uncertainty().phase())
            .filter(tie -> Math.abs(tie.match().shift() - 7) <= tie.uncertainty().shift())
            .count();
    System.out.println("The intervals hold the truth in " + covered);
    assertThat(ties).allMatch(Tie::tied);
    assertThat(Arrays.stream(errors).filter(error -> error < 10).count())
        .isGreaterThanOrEqualTo(95);
    assertThat(covered).isGreaterThanOrEqualTo(88);
  }

  private static List<Tie> noisyTies(boolean ofPeak) {
    return IntStream.range(0, SEEDS)
        .parallel()
        .mapToObj(
            seed -> {
              ModelWell model = new ModelWell(seed, 800, 5);
              float[] clean = model.trace(60, time -> time + 7);
              double rms =
                  Math.sqrt(
                      IntStream.range(50, 250).mapToDouble(i -> clean[i] * clean[i]).sum() / 200);
              double level = ofPeak ? Floats.peak(clean, 0, clean.length) : rms;
              return tie(model, ModelWell.noisy(clean, 0.1 * level, seed));
            })
        .toList();
  }

  private static double[] phaseErrors(List<Tie> ties) {
    double[] errors =
        ties.stream().mapToDouble(tie -> Math.abs(tie.wavelet().phase() - 60)).sorted().toArray();
    System.out.println(
        "Phase errors: median "
            + errors[SEEDS / 2]
            + ", worst "
            + errors[SEEDS - 1]
            + ", over 10 degrees "
            + Arrays.stream(errors).filter(error -> error > 10).count());
    return errors;
  }
}
