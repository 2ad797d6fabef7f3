package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.models.ThinLayer;
import org.spectrace.models.Wedge;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

/** The à trous bands and the instantaneous attributes together, on the paper's models at 2 ms. */
class AtrousResultsTest {
  private static final double INTERVAL = 2;
  private static final double TOP = 100;
  private static final double METRES_A_TRACE = 0.05;

  /** From 0 to 42 m, twice the tuning thickness. */
  private static Volume wedge() {
    Map<String, String> options = Map.of("traces", "841", "thickness", "42");
    Wedge wedge = new Wedge();
    return wedge.build(Values.of(wedge.declaration().parameters(), options));
  }

  /** The times of the peaks above a share of the highest. */
  private static List<Double> peaks(float[] trace, double share) {
    double floor = share * trace[Signals.indexOfMax(trace)];
    return IntStream.range(1, trace.length - 1)
        .filter(i -> trace[i] > floor && trace[i] > trace[i - 1] && trace[i] >= trace[i + 1])
        .mapToObj(i -> i * INTERVAL)
        .toList();
  }

  /** The times at which the phase rises through 0. */
  private static List<Double> crests(float[] phase) {
    return IntStream.range(0, phase.length - 1)
        .filter(i -> phase[i] < 0 && phase[i + 1] > 0 && phase[i + 1] - phase[i] < 180)
        .mapToObj(i -> (i - phase[i] / (phase[i + 1] - phase[i])) * INTERVAL)
        .toList();
  }

  /** The thickness in m from which top and base each have their own event within T/4. */
  private static double resolution(String chain, Function<float[], List<Double>> events) {
    float[][] section = Runs.all(wedge(), chain)[0];
    int trace = section.length;
    while (trace > 0 && separates(events.apply(section[trace - 1]), trace - 1)) {
      trace--;
    }
    return trace * METRES_A_TRACE;
  }

  private static boolean separates(List<Double> events, int trace) {
    double thickness = 2000 * trace * METRES_A_TRACE / 2100;
    double slack = Math.max(INTERVAL, thickness / 4);
    return events.stream()
        .filter(top -> Math.abs(top - TOP) <= slack)
        .anyMatch(
            top ->
                events.stream()
                    .anyMatch(base -> base > top && Math.abs(base - TOP - thickness) <= slack));
  }

  @Test
  void theFirstDetailBandResolvesAThinnerWedge() {
    assertThat(resolution("", trace -> peaks(trace, 0))).isCloseTo(14.8, within(0.1));
    assertThat(resolution("atrous", trace -> peaks(trace, 0))).isLessThan(12.35);
  }

  @Test
  void phaseOnTheDetailBandResolvesAThinnerWedge() {
    double input = resolution("instantaneous-phase", AtrousResultsTest::crests);
    double detail = resolution("atrous instantaneous-phase", AtrousResultsTest::crests);
    assertThat(input).isLessThan(16.9);
    assertThat(detail).isLessThan(13.5).isLessThan(input);
  }

  @Test
  void theThinLayerIsOneEventOnTheInputAndTwoInTheDetailBand() {
    Volume layer = new ThinLayer().build(Values.NONE);
    assertThat(peaks(layer.trace(0), 0.01)).hasSize(1);
    assertThat(peaks(Runs.all(layer, "atrous --band approximation")[0][0], 0.01)).hasSize(1);
    float[] detail = Runs.all(layer, "atrous")[0][0];
    List<Double> events = peaks(detail, 0.23);
    assertThat(events).hasSize(2);
    assertThat(events.get(0)).isCloseTo(100, within(INTERVAL));
    assertThat(events.get(1)).isCloseTo(114, within(INTERVAL));
  }

  @ParameterizedTest
  @ValueSource(strings = {"envelope", "instantaneous-phase", "instantaneous-frequency"})
  void aMuteIsBlankAfterTheDetailBand(String attribute) {
    float[] trace = Signals.noise(400, 1);
    Arrays.fill(trace, 0, 100, 0);
    float[] values = Runs.onTrace(4, trace, "atrous " + attribute)[0];
    assertThat(Arrays.copyOf(values, 93)).containsOnly(0f);
    assertThat(Arrays.copyOfRange(values, 100, 400)).doesNotContain(0f);
  }
}
