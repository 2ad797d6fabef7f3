package org.spectrace.attributes.qfactor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.spectrace.core.parameter.Series;

class QEstimatorTest {
  private static final double[] BAND = Series.range(15, 55, 1).values();

  /** The estimate between amplitude spectra 500 ms apart, seen through Gaussian bands. */
  private static QEstimator between(
      QEstimator.Method method,
      DoubleUnaryOperator sigma,
      DoubleUnaryOperator above,
      DoubleUnaryOperator below) {
    QEstimator estimator = new QEstimator(BAND, Arrays.stream(BAND).map(sigma).toArray(), method);
    float[][] energies = new float[BAND.length][];
    Arrays.setAll(
        energies,
        row -> new float[] {energy(above, BAND[row], sigma), energy(below, BAND[row], sigma)});
    estimator.above().read(energies, 0);
    estimator.below().read(energies, 1);
    estimator.estimate(500, 0);
    return estimator;
  }

  private static float energy(
      DoubleUnaryOperator spectrum, double frequency, DoubleUnaryOperator sigma) {
    double width = sigma.applyAsDouble(frequency);
    double amplitude =
        width == 0
            ? spectrum.applyAsDouble(frequency)
            : IntStream.range(1, 1000)
                .mapToDouble(i -> i / 4.0)
                .map(
                    at ->
                        spectrum.applyAsDouble(at)
                            * Math.exp(-Math.pow((at - frequency) / width, 2) / 2))
                .sum();
    return (float) (amplitude * amplitude);
  }

  private static double ricker(double frequency) {
    return frequency * frequency * Math.exp(-frequency * frequency / 900);
  }

  private static DoubleUnaryOperator absorbed(double q) {
    return frequency -> 0.3 * ricker(frequency) * Math.exp(-Math.PI * frequency * 0.5 / q);
  }

  @ParameterizedTest
  @EnumSource(QEstimator.Method.class)
  void recoversQThroughSharpFixedAndWideningBands(QEstimator.Method method) {
    for (double q : new double[] {30, 70, 150}) {
      QEstimator sharp = between(method, f -> 0, QEstimatorTest::ricker, absorbed(q));
      assertThat(sharp.q()).isCloseTo(q, withinPercentage(0.1));
      assertThat(sharp.fit()).isBetween(0.999, 1.0);
      assertThat(between(method, f -> 7, QEstimatorTest::ricker, absorbed(q)).q())
          .isCloseTo(q, withinPercentage(2));
      assertThat(between(method, f -> f / 6, QEstimatorTest::ricker, absorbed(q)).q())
          .isCloseTo(q, withinPercentage(2));
      assertThat(between(method, f -> f / 3, QEstimatorTest::ricker, absorbed(q)).q())
          .isCloseTo(q, withinPercentage(10));
    }
  }

  @ParameterizedTest
  @EnumSource(QEstimator.Method.class)
  void givesNothingForAGainOrForSilence(QEstimator.Method method) {
    for (DoubleUnaryOperator below : List.of(absorbed(-50), f -> 0)) {
      QEstimator estimator = between(method, f -> 3, QEstimatorTest::ricker, below);
      assertThat(estimator.q()).isZero();
      assertThat(estimator.fit()).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource(QEstimator.Method.class)
  void theFitIsPoorWithoutLossOrWithTuningNotches(QEstimator.Method method) {
    assertThat(between(method, f -> 3, QEstimatorTest::ricker, f -> 0.7 * ricker(f)).fit())
        .isLessThan(0.01);
    DoubleUnaryOperator tuned =
        f -> absorbed(150).applyAsDouble(f) * (1.1 + Math.cos(2 * Math.PI * f * 0.08));
    assertThat(between(method, f -> 0, QEstimatorTest::ricker, tuned).fit()).isLessThan(0.3);
  }
}
