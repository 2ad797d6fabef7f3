package org.spectrace.core.signal;

/** Reads a finely sampled curve between its points, by the polynomial through the nearest eight. */
public final class Lagrange {
  /** How many points are read on each side. */
  public static final int REACH = 4;

  private Lagrange() {}

  /** The curve at {@code origin + offset}; 0 within {@link #REACH} of its ends, and beyond. */
  public static double at(double[] curve, int origin, double offset) {
    double whole = Math.floor(offset);
    int i = origin + (int) whole;
    if (i < REACH - 1 || i + REACH >= curve.length) {
      return 0;
    }
    double x = offset - whole;
    // Points pair off about the middle, and each pair has one factor of the nodal polynomial.
    double first = x * (x - 1);
    double second = first - 2;
    double third = first - 6;
    double fourth = first - 12;
    double inner =
        (curve[i + 1] * x - curve[i] * (x - 1)) * second * (-1.0 / 144)
            + (curve[i + 2] * (x + 1) - curve[i - 1] * (x - 2)) * first * (1.0 / 240);
    double outer =
        (curve[i + 3] * (x + 2) - curve[i - 2] * (x - 3)) * fourth * (-1.0 / 720)
            + (curve[i + 4] * (x + 3) - curve[i - 3] * (x - 4)) * third * (1.0 / 5040);
    return inner * third * fourth + outer * first * second;
  }
}
