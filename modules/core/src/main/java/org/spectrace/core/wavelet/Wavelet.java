package org.spectrace.core.wavelet;

import java.util.Arrays;
import java.util.List;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.Autocorrelation;
import org.spectrace.core.signal.FractionalShift;
import org.spectrace.core.signal.Lagrange;
import org.spectrace.core.signal.Ricker;

/** The response to one interface at time 0, with a peak magnitude of 1. Times are in samples. */
public final class Wavelet {
  /** With a shorter period a wavelet aliases. */
  static final double SHORTEST_PERIOD = 4;

  static final double LONGEST_PERIOD = 1024;

  /** Points of the table for each given amplitude. */
  private static final int FINE = 4;

  private static final int RICKER_POINTS_PER_PERIOD = 128;

  /** The share of the energy that lies before the body, and after it. */
  private static final double TAIL = 0.005;

  private final String name;
  private final double[] table;
  private final double start;
  private final double spacing;
  private final double period;

  private Wavelet(String name, double[] table, double start, double spacing, double period) {
    double peak = Arrays.stream(table).map(Math::abs).max().orElseThrow();
    this.name = name;
    this.table = Arrays.stream(table).map(value -> value / peak).toArray();
    this.start = start;
    this.spacing = spacing;
    this.period = period;
  }

  /** A Ricker wavelet whose peak frequency has this period. */
  public static Wavelet ricker(String name, double period) {
    int half = (int) (Ricker.REACH_PERIODS * RICKER_POINTS_PER_PERIOD);
    double[] table = new double[2 * half + 1];
    Arrays.setAll(table, i -> Ricker.at((double) (i - half) / RICKER_POINTS_PER_PERIOD));
    double spacing = period / RICKER_POINTS_PER_PERIOD;
    return new Wavelet(name, table, -half * spacing, spacing, period);
  }

  /** A wavelet through evenly spaced amplitudes, not all zero. */
  public static Wavelet through(String name, double[] amplitudes, double start, double spacing) {
    int pad = Lagrange.REACH;
    double peak = Arrays.stream(amplitudes).map(Math::abs).max().orElseThrow();
    float[] padded = new float[amplitudes.length + 2 * pad];
    for (int i = 0; i < amplitudes.length; i++) {
      padded[pad + i] = (float) (amplitudes[i] / peak);
    }
    float[] shifted = new float[padded.length];
    double[] table = new double[FINE * padded.length];
    for (int phase = 0; phase < FINE; phase++) {
      new FractionalShift((double) phase / FINE).apply(padded, new Span(0, padded.length), shifted);
      for (int i = 0; i < padded.length; i++) {
        table[FINE * i + phase] = shifted[i];
      }
    }
    double period = spacing * Autocorrelation.period(List.of(padded), 2.0 * padded.length);
    return new Wavelet(name, table, start - pad * spacing, spacing / FINE, period);
  }

  /** A few words for a title, such as "30 Hz Ricker". */
  public String name() {
    return name;
  }

  /** The amplitude at any time. */
  public double at(double time) {
    return Lagrange.at(table, 0, (time - start) / spacing);
  }

  /** The period of the Ricker wavelet most like it. */
  public double period() {
    return period;
  }

  /** Beyond this time, before or after 0, it is zero. */
  public int reach() {
    return (int) Math.ceil(Math.max(-start, start + table.length * spacing));
  }

  /** The times that hold 99% of the energy. */
  public Range body() {
    return new Range(timeOfEnergy(TAIL), timeOfEnergy(1 - TAIL));
  }

  /** When a share of the energy has arrived. */
  double timeOfEnergy(double share) {
    double wanted = share * Arrays.stream(table).map(value -> value * value).sum();
    int i = 0;
    for (double sum = table[0] * table[0]; sum < wanted; sum += table[i] * table[i]) {
      i++;
    }
    return start + i * spacing;
  }
}
