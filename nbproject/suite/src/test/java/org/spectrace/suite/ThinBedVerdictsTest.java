package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.horizon.HorizonMap;

/**
 * Whether {@code thin-bed-class} is right where it gives a class, on beds planted in field data.
 */
class ThinBedVerdictsTest {
  private static final String CHAIN = "thin-bed-class --limits 10,18";
  private static final int LEVELS = 45;
  private static final double[] BASES = {-1, -1, -1, -0.6, 0.7};

  /** Counts at mid-bed. */
  private static void count(FieldLevel planted, String chain, double[] truth, Claims claims) {
    HorizonMap map =
        planted.lowered(trace -> trace < truth.length ? truth[trace] / 2 : 0).map(chain);
    for (int trace = 0; trace < truth.length; trace++) {
      int expected = truth[trace] == 0 || truth[trace] > 18 ? 0 : truth[trace] > 10 ? 2 : 1;
      claims.add(map.value(0, trace) > 0, map.value(0, trace) == expected);
    }
  }

  /** The few classes are partly those of the survey's own beds, which count as wrong. */
  @ParameterizedTest
  @ValueSource(doubles = {2, 4})
  void aWeakChannelSeldomGetsAWrongClass(double contrast) {
    assertThat(planted(contrast).wrongShare()).isLessThan(0.02);
  }

  @ParameterizedTest
  @CsvSource({"8, 0.25, 0.96", "12, 0.47, 0.93"})
  void nineInTenClassesOfAStrongChannelAreRight(double contrast, double classed, double right) {
    Claims claims = planted(contrast);
    assertThat(claims.madeShare()).isGreaterThanOrEqualTo(classed);
    assertThat(claims.rightShare()).isGreaterThanOrEqualTo(right);
  }

  private static Claims planted(double contrast) {
    List<FieldLevel.Survey> surveys = FieldLevel.Survey.all();
    Random random = new Random(Double.hashCode(contrast));
    Claims claims = new Claims();
    for (int i = 0; i < LEVELS; i++) {
      FieldLevel level = surveys.get(i % surveys.size()).anywhere(random);
      double ricker = Math.min(55, level.frequency() * random.nextDouble(0.8, 1.25));
      double[] truth = FieldLevel.channel(random.nextDouble(12, 24));
      double top = random.nextBoolean() ? contrast : -contrast;
      FieldLevel planted = level.withBed(ricker, top, BASES[i % BASES.length], truth);
      count(planted, CHAIN + " --ricker " + ricker, truth, claims);
    }
    return claims.reported("Contrast " + contrast);
  }

  /**
   * Each bed has the wavelet of its own depth, which the step must find from the line. A lone
   * interface, and a bed of 24 ms, should get no class.
   */
  @ParameterizedTest
  @ValueSource(doubles = {800, 2000, 3200})
  void onPenobscotTheClassesDoNotFollowDepth(double time) {
    FieldLevel.Survey line = FieldLevel.Survey.all().get(0);
    FieldLevel.Survey depth =
        new FieldLevel.Survey(4, line.traces(), line.lineLength(), time - 300, time + 300);
    double[] truth = new double[FieldLevel.TRACES];
    Arrays.setAll(truth, trace -> new double[] {0, 7, 14, 24}[trace % 4]);
    Random random = new Random(1);
    Claims claims = new Claims();
    for (double base : new double[] {-1, 0.8, -0.7, 1}) {
      FieldLevel level = depth.anywhere(random);
      FieldLevel planted = level.withBed(level.frequency(), 12, base, truth);
      count(planted.followedBy(line.traces()), CHAIN, truth, claims);
    }
    assertThat(claims.reported("About " + time + " ms").rightShare()).isGreaterThanOrEqualTo(0.9);
  }
}
