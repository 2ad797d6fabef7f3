package org.spectrace.core.step;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ConfidenceTest {
  private static final double HALFWAY = (1 + Confidence.UNSURE) / 2;

  @Test
  void anUncertaintyIsJudgedAgainstTheLargerOfItsTwoTolerances() {
    Confidence rule = Confidence.uncertainty("spread", 0.25, 2);
    assertThat(rule.weight(-20, 5)).isEqualTo(1);
    assertThat(rule.weight(-20, 7.5f)).isEqualTo(HALFWAY);
    assertThat(rule.weight(0, 2)).isEqualTo(1);
    assertThat(rule.weight(0, 4)).isEqualTo(Confidence.UNSURE);
    assertThat(rule.weight(20, Float.NaN)).isEqualTo(Confidence.UNSURE);
    assertThat(rule.isBlank(0, 2)).isFalse();
  }

  @Test
  void aFitMayBeBetterWhenItIsSmaller() {
    Confidence rule = Confidence.fit("misfit", 1, 0);
    assertThat(rule.weight(7, 0)).isEqualTo(1);
    assertThat(rule.weight(7, 0.5f)).isEqualTo(HALFWAY);
  }

  @Test
  void aTrueZeroIsAnAnswerWhereThereIsSignal() {
    Confidence rule = Confidence.silence("envelope");
    assertThat(rule.isBlank(0, 0)).isTrue();
    assertThat(rule.isBlank(0, 3)).isFalse();
    assertThat(rule.isBlank(0, Float.NaN)).isFalse();
    assertThat(rule.andNonzero().isBlank(0, 3)).isTrue();
  }

  @Test
  void aSmallCorrelationOfEitherSignIsUnsure() {
    Confidence rule = Confidence.signal("envelope").andSize(0.5, 1);
    assertThat(rule.weight(0.25f, 9)).isPositive().isLessThan(Confidence.UNSURE);
    assertThat(rule.weight(-1, 9)).isEqualTo(1);
  }
}
