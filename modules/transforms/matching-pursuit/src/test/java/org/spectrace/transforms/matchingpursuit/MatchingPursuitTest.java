package org.spectrace.transforms.matchingpursuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.model.InputException;
import org.spectrace.core.signal.DotProduct;
import org.spectrace.testkit.PlaneProbe;
import org.spectrace.testkit.PlaneProbe.Part;
import org.spectrace.testkit.Signals;

class MatchingPursuitTest {
  /** In ms, Hz and radians. */
  private record Event(double time, double frequency, double amplitude, double phase) {
    double morlet(double width, double at) {
      double periods = frequency * (at - time) / 1000;
      return amplitude
          * Math.exp(-Math.pow(periods / width, 2) / 2)
          * Math.cos(2 * Math.PI * periods + phase);
    }

    /** The sum of the cosines of a Ricker spectrum, each turned by the phase. */
    double ricker(double at) {
      double periods = frequency * (at - time) / 1000;
      double sum = 0;
      for (double x = 0.005; x < 4; x += 0.01) {
        sum += x * x * Math.exp(-x * x) * Math.cos(2 * Math.PI * x * periods + phase) * 0.01;
      }
      return amplitude * sum * 4 / Math.sqrt(Math.PI);
    }
  }

  private static final List<Event> THREE =
      List.of(
          new Event(301.3, 17.4, 1, 0),
          new Event(700, 36.7, -0.6, 1),
          new Event(958.9, 58.2, 0.8, -2));

  /** Morlets of a width, or Rickers if that is 0. */
  private static float[] threeAtoms(double interval, double width) {
    return Signals.of(
        (int) (1200 / interval),
        interval,
        at ->
            THREE.stream().mapToDouble(e -> width > 0 ? e.morlet(width, at) : e.ricker(at)).sum());
  }

  @ParameterizedTest
  @CsvSource({"1,0.6", "2,0.3", "2,0.955", "4,0.4", "4,0.6", "4,1", "2,0", "4,0"})
  void recoversThreeSeparateAtoms(double interval, double width) {
    String chain = "matching-pursuit --freqs 5:80:0.25" + (width > 0 ? "" : " --atom ricker");
    float[][] plane = PlaneProbe.read(Part.AMPLITUDE, interval, threeAtoms(interval, width), chain);
    for (Event event : THREE) {
      int bestRow = 0;
      int best = (int) ((event.time() - 100) / interval);
      for (int i = best; i * interval < event.time() + 100; i++) {
        for (int row = 0; row < plane.length; row++) {
          if (plane[row][i] > plane[bestRow][best]) {
            bestRow = row;
            best = i;
          }
        }
      }
      assertThat(best * interval).isCloseTo(event.time(), within(interval));
      assertThat(5 + 0.25 * bestRow).isCloseTo(event.frequency(), within(1.0));
      assertThat((double) plane[bestRow][best])
          .isCloseTo(Math.abs(event.amplitude()), withinPercentage(2));
    }
  }

  @ParameterizedTest
  @CsvSource({"morlet,0.6", "ricker,0"})
  void anAtomGivesItsPhaseAndDelay(String family, double width) {
    String chain = "matching-pursuit --freqs 30 --atom " + family;
    float[] trace = threeAtoms(2, width);
    float[] real = PlaneProbe.read(Part.REAL, 2, trace, chain)[0];
    float[] imaginary = PlaneProbe.read(Part.IMAGINARY, 2, trace, chain)[0];
    float[] slope = PlaneProbe.read(Part.PHASE_SLOPE, 2, trace, chain)[0];
    for (int i = 345; i <= 355; i++) {
      double after = (2 * i - 700) / 1000.0;
      double phase = Math.PI + 1 + 2 * Math.PI * 30 * after;
      assertThat(Math.IEEEremainder(Math.atan2(imaginary[i], real[i]) - phase, 2 * Math.PI))
          .isCloseTo(0, within(0.02));
      assertThat(slope[i] / (2 * Math.PI)).isCloseTo(after, within(3e-4));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"morlet", "ricker"})
  void thePhaseSlopeIsTheLimitOfDifferences(String family) {
    String chain = "matching-pursuit --freqs 29.99,30,30.01 --atom " + family;
    float[] noise = Signals.noise(500, 2);
    float[][] real = PlaneProbe.read(Part.REAL, 4, noise, chain);
    float[][] imaginary = PlaneProbe.read(Part.IMAGINARY, 4, noise, chain);
    float[] slope = PlaneProbe.read(Part.PHASE_SLOPE, 4, noise, chain)[1];
    for (int i = 0; i < noise.length; i++) {
      double turn =
          Math.atan2(imaginary[2][i], real[2][i]) - Math.atan2(imaginary[0][i], real[0][i]);
      assertThat(Math.IEEEremainder(turn, 2 * Math.PI) / 0.02)
          .isCloseTo(slope[i], within(1e-3 + 0.01 * Math.abs(slope[i])));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.01, 0.001})
  void stopsAtTheResidualWithAtomsThatAddUpToTheRest(double share) {
    float[] trace = new float[800];
    System.arraycopy(Signals.noise(200, 3), 0, trace, 300, 200);
    Pursuit pursuit = new Pursuit(new Dictionary(new MorletWavelet(0.3, 1), 0.016), trace.length);
    assertThat(pursuit.run(trace, share)).isTrue();
    float[] left = new float[trace.length];
    pursuit.remainder(left);
    assertThat(DotProduct.of(left, left, 800) / DotProduct.of(trace, trace, 800))
        .isBetween(0.9 * share, share);
    for (Atom atom : pursuit.atoms()) {
      assertThat(atom.centre()).isBetween(300.0, 499.0);
      Event event =
          new Event(
              atom.centre(),
              1000 * atom.frequency(),
              Math.hypot(atom.real(), atom.imaginary()),
              Math.atan2(atom.imaginary(), atom.real()));
      left = Signals.mix(1, left, 1, Signals.of(800, 1, at -> event.morlet(atom.width(), at)));
    }
    assertThat(Signals.greatestDifference(left, trace)).isLessThan(2e-3);
  }

  /** A window of k periods reads w/√(w² + k²) of a Morlet of width w. */
  @Test
  void anEventBelowTheResidualIsBlurredAndNotLost() {
    Event strong = new Event(200, 30, 1, 0);
    Event weak = new Event(800, 30, 0.05, 0);
    float[] trace = Signals.of(500, 2, at -> strong.morlet(0.6, at) + weak.morlet(0.6, at));
    String chain = "matching-pursuit --freqs 30";
    assertThat((double) PlaneProbe.read(Part.AMPLITUDE, 2, trace, chain)[0][400])
        .isCloseTo(0.05 * 0.6 / Math.hypot(0.6, 0.45), withinPercentage(1));
    assertThat(
            (double) PlaneProbe.read(Part.AMPLITUDE, 2, trace, chain + " --residual 0.01")[0][400])
        .isCloseTo(0.05, withinPercentage(1));
  }

  @Test
  void givesUpOnWhatNoAtomDescribes() {
    float[] level = new float[600];
    Arrays.fill(level, 1);
    assertThat(new Pursuit(new Dictionary(new MorletWavelet(2, 2), 0.2), 600).run(level, 0.01))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "101"})
  void refusesALowestAtomThatTheSamplingCannotCarry(String lowest) {
    String chain = "matching-pursuit --lowest " + lowest;
    assertThatThrownBy(() -> PlaneProbe.read(Part.AMPLITUDE, 4, new float[9], chain))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("--lowest", "100 Hz");
  }
}
