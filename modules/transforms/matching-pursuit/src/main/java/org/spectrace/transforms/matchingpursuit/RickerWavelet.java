package org.spectrace.transforms.matchingpursuit;

/**
 * The analytic Ricker wavelet, whose phase can be turned: ψ(u) = −w″(πu)/2, where w(x) is e^(−x²)
 * plus i times its Hilbert transform.
 */
final class RickerWavelet implements AtomShape {
  /** The width of a Gaussian much like the envelope. */
  private static final double WIDTH = 0.33;

  /** In widths. The envelope falls only as the cube of time, and is about 1e-3 here. */
  private static final double REACH = 8;

  private static final int STEPS_PER_UNIT = 1024;
  private static final double START_SLOPE = 2 / Math.sqrt(Math.PI);

  /** The two parts of w, from x = 0. */
  private static final double[] EVEN =
      new double[(int) ((Math.PI * WIDTH * REACH + 2) * STEPS_PER_UNIT)];

  private static final double[] ODD = new double[EVEN.length];

  static {
    double step = 1.0 / STEPS_PER_UNIT;
    EVEN[0] = 1;
    for (int i = 1; i < EVEN.length; i++) {
      double x = i * step;
      EVEN[i] = Math.exp(-x * x);
      // The trapezoidal rule on w′ = −2xw + 2i/√π.
      ODD[i] = (ODD[i - 1] * (1 - step * (x - step)) + step * START_SLOPE) / (1 + step * x);
    }
  }

  @Override
  public double highest() {
    return 0.3;
  }

  @Override
  public double nearestWidth(double wanted, double frequency) {
    return WIDTH;
  }

  @Override
  public double reach() {
    return REACH;
  }

  @Override
  public void sample(Atom atom, int first, int count, Samples into) {
    for (int i = 0; i < count; i++) {
      double x = Math.PI * atom.periodsTo(first + i);
      double real = lookUp(EVEN, x);
      double imaginary = Math.signum(x) * lookUp(ODD, x);
      double value = 1 - 2 * x * x;
      double slope = (4 * x * x - 6) * x;
      into.real[i] = value * real;
      into.imaginary[i] = value * imaginary + START_SLOPE * x;
      into.realSlope[i] = Math.PI * slope * real;
      into.imaginarySlope[i] = Math.PI * (slope * imaginary + START_SLOPE * (1 + value));
    }
  }

  private static double lookUp(double[] table, double x) {
    double position = Math.abs(x) * STEPS_PER_UNIT;
    int below = (int) position;
    return table[below] + (position - below) * (table[below + 1] - table[below]);
  }

  @Override
  public double spectrum(double ratio, double width) {
    return ratio * ratio * Math.exp(1 - ratio * ratio);
  }

  @Override
  public double spectrumLogSlope(double ratio, double width) {
    return 2 / ratio - 2 * ratio;
  }
}
