package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.horizon.HorizonMap;

/** Whether Q is right where its fit is 0.9 or more, on absorbers planted in the two real lines. */
class QFactorVerdictsTest {
  private static final int LEVELS = 18;
  private static final double GAP = 240;

  /** The planted t*, in ms. */
  private static final double[] LOSSES = {2, 10, 25};

  /** The t* across the gap of the survey's own rock, taken to have a Q of 100. */
  private static final double OWN_LOSS = GAP / 100;

  @ParameterizedTest
  @ValueSource(strings = {"stft", "cwt"})
  void amongOrdinaryReflectionsAWrongQSeldomFitsWell(String transform) {
    assertThat(planted(transform, 0).wrongShare()).isLessThan(0.005);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stft", "cwt"})
  void betweenStrongReflectionsAQThatFitsWellIsRight(String transform) {
    Claims strong = planted(transform, 10);
    assertThat(strong.madeShare()).isGreaterThan(0.03);
    assertThat(strong.rightShare()).isGreaterThanOrEqualTo(0.9);
    Claims stronger = planted(transform, 30);
    assertThat(stronger.madeShare()).isGreaterThan(0.3);
    assertThat(stronger.rightShare()).isGreaterThanOrEqualTo(0.9);
  }

  /** With a reflection of this contrast, if any, at each end of the gap. Right is within ×1.5. */
  private static Claims planted(String transform, double contrast) {
    List<FieldLevel.Survey> surveys = FieldLevel.Survey.all();
    Random random = new Random(1);
    double[] noBase = new double[FieldLevel.TRACES];
    Claims claims = new Claims();
    for (int i = 0; i < LEVELS; i++) {
      FieldLevel level = surveys.get(i % 2).anywhere(random);
      double ricker = level.frequency();
      double loss = LOSSES[i % LOSSES.length];
      HorizonMap map =
          level
              .lowered(trace -> -GAP / 2)
              .withBed(ricker, contrast, 0, noBase)
              .lowered(trace -> GAP)
              .withBed(ricker, -contrast, 0, noBase)
              .lowered(trace -> -GAP / 2)
              .withAbsorber(loss)
              .map(transform + " q-factor --gap " + GAP);
      double truth = GAP / (contrast == 0 ? loss + OWN_LOSS : loss);
      for (int trace = 0; trace < FieldLevel.TRACES; trace++) {
        double q = map.value(0, trace);
        claims.add(map.value(1, trace) >= 0.9, q > truth / 1.5 && q < truth * 1.5);
      }
    }
    return claims.reported(transform + ", reflections of contrast " + contrast);
  }
}
