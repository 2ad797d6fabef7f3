package org.spectrace.core.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The short ways of reading and writing, against the JDK's. */
class NumbersTest {
  @Test
  void decimalsOfAnyLengthAreReadAndRoundedAsByTheJdk() {
    Random random = new Random(8);
    for (int i = 0; i < 5000; i++) {
      BigDecimal decimal =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(20));
      String text = decimal.toPlainString();
      double value = Double.parseDouble(text);
      assertThat(Numbers.parse(text)).as(text).hasValue(value);
      MathContext digits = new MathContext(1 + random.nextInt(15));
      assertThat(Numbers.rounded(value, digits.getPrecision()))
          .isEqualTo(BigDecimal.valueOf(value).round(digits).stripTrailingZeros().toPlainString());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", ".", "-.", "1.2.3", "1-", "--1", "1 2", "١", "1e999"})
  void otherTextIsNoNumber(String text) {
    assertThat(Numbers.parse(text)).isEmpty();
  }

  @Test
  void zeroIsWrittenWithNoSign() {
    assertThat(Numbers.rounded(-0.0, 6)).isEqualTo("0");
  }
}
