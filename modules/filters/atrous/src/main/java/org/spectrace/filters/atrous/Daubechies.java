package org.spectrace.filters.atrous;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The orthonormal Daubechies wavelets, by their number N of vanishing moments. The low-pass filter
 * has 2N taps, least delay, and the power response 2 cos²ᴺ(ω/2) P(sin²(ω/2)), with P(y) = Σ C(N − 1
 * + k, k) yᵏ over k below N.
 */
enum Daubechies {
  DB1,
  DB2,
  DB3,
  DB4,
  DB5,
  DB6,
  DB7,
  DB8,
  DB9,
  DB10,
  DB11,
  DB12,
  DB13,
  DB14,
  DB15,
  DB16,
  DB17,
  DB18,
  DB19,
  DB20;

  /** Frequencies from 0 to π at which the filter is designed; enough for double precision. */
  private static final int GRID = 256;

  @SuppressWarnings("EnumOrdinal") // The constants are the orders, counted from 1.
  private int moments() {
    return ordinal() + 1;
  }

  /**
   * The low-pass filter's magnitude response at ω radians a sample. The high-pass's is at ω + π.
   */
  double magnitude(double omega) {
    return Math.sqrt(2 * polynomial(omega)) * Math.pow(Math.abs(Math.cos(omega / 2)), moments());
  }

  private double polynomial(double omega) {
    double y = (1 - Math.cos(omega)) / 2;
    double term = 1;
    double sum = 1;
    for (int k = 1; k < moments(); k++) {
      term *= y * (moments() - 1 + k) / k;
      sum += term;
    }
    return sum;
  }

  /**
   * The low-pass taps h, which sum to √2. The phase of least delay comes from the cepstrum of √P
   * (Kolmogorov's factorisation), which spares finding P's ill-conditioned roots.
   */
  double[] lowPass() {
    double[] omegas =
        IntStream.range(0, GRID).mapToDouble(i -> Math.PI * (i + 0.5) / GRID).toArray();
    double[] logPower = Arrays.stream(omegas).map(omega -> Math.log(polynomial(omega))).toArray();
    double[] phase = Arrays.stream(omegas).map(omega -> -moments() * omega / 2).toArray();
    for (int lag = 1; lag < GRID; lag++) {
      double cepstrum = 0;
      for (int i = 0; i < GRID; i++) {
        cepstrum += logPower[i] * Math.cos(lag * omegas[i]) / GRID;
      }
      for (int i = 0; i < GRID; i++) {
        phase[i] -= cepstrum * Math.sin(lag * omegas[i]);
      }
    }
    double[] taps = new double[2 * moments()];
    for (int i = 0; i < GRID; i++) {
      double weight = magnitude(omegas[i]) / GRID;
      for (int n = 0; n < taps.length; n++) {
        taps[n] += weight * Math.cos(phase[i] + n * omegas[i]);
      }
    }
    return taps;
  }

  /** The high-pass taps g[n] = (−1)ⁿ h[2N − 1 − n] that go with some low-pass taps h. */
  static double[] highPass(double[] lowPass) {
    return IntStream.range(0, lowPass.length)
        .mapToDouble(n -> (n % 2 == 0 ? 1 : -1) * lowPass[lowPass.length - 1 - n])
        .toArray();
  }
}
