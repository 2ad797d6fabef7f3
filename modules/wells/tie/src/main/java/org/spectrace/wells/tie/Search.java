package org.spectrace.wells.tie;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.AnalyticTrace;
import org.spectrace.core.signal.Ricker;

/**
 * Matches reflectivity to one window of a trace, at any shift and phase of a Ricker wavelet. The
 * reflectivity lies on a grid of cells, several to a sample, that reaches past both ends of the
 * window. Shifts are counted in cells.
 */
final class Search {
  /** The quadrature of a Ricker wavelet is under 0.5% of its peak beyond this many periods. */
  static final double REACH_PERIODS = 2;

  private final double[] trace;
  private final int cellsPerSample;
  private final double cell;
  private final int farthest;
  private final OptionalDouble heldPhase;
  private final int reach;
  private final float[] wavelet;
  private final float[] quadrature;

  /**
   * @param trace the window, with no mean and unit energy
   * @param period the Ricker wavelet's, in ms
   */
  Search(double[] trace, double interval, double period, double maxShift, OptionalDouble phase) {
    this.trace = trace;
    cellsPerSample = cellsPerSample(interval);
    cell = interval / cellsPerSample;
    farthest = (int) Math.round(maxShift / cell);
    heldPhase = phase;
    reach = (int) Math.ceil(REACH_PERIODS * period / cell);
    wavelet = new float[2 * reach + 1];
    for (int i = 0; i < wavelet.length; i++) {
      wavelet[i] = (float) Ricker.at((i - reach) * cell / period);
    }
    quadrature = new float[wavelet.length];
    new AnalyticTrace(wavelet.length).newWorker().quadrature(wavelet, quadrature);
  }

  /** Cells are at most 1 ms, and at most half a sample. */
  static int cellsPerSample(double interval) {
    return Math.max(2, (int) Math.ceil(interval - 1e-9));
  }

  double cell() {
    return cell;
  }

  /** The greatest shift. */
  int farthest() {
    return farthest;
  }

  int samples() {
    return trace.length;
  }

  /** How many cells the grid has above the window's first sample. */
  int margin() {
    return farthest + reach;
  }

  /** How many cells it has in all. */
  int cells() {
    return 2 * margin() + (trace.length - 1) * cellsPerSample + 1;
  }

  /** Convolves reflectivity on the grid, in which NaN counts as 0. */
  Synthetic synthetic(double[] reflectivity) {
    double[] real = new double[cells() + 2 * reach];
    double[] imaginary = new double[real.length];
    for (int at = 0; at < reflectivity.length; at++) {
      double strength = reflectivity[at];
      if (Math.abs(strength) > 0) {
        for (int i = 0; i < wavelet.length; i++) {
          real[at + i] += strength * wavelet[i];
          imaginary[at + i] += strength * quadrature[i];
        }
      }
    }
    return new Synthetic(real, imaginary);
  }

  /** The synthetic at zero phase, and its quadrature. */
  final class Synthetic {
    private final double[] real;
    private final double[] imaginary;

    private Synthetic(double[] real, double[] imaginary) {
      this.real = real;
      this.imaginary = imaginary;
    }

    private int index(int sample, int shift) {
      return reach + margin() + sample * cellsPerSample - shift;
    }

    /** The values at the window's samples. */
    double[] samples(int shift, double phase) {
      double cos = Math.cos(Math.toRadians(phase));
      double sin = Math.sin(Math.toRadians(phase));
      double[] samples = new double[trace.length];
      Arrays.setAll(samples, i -> cos * real[index(i, shift)] - sin * imaginary[index(i, shift)]);
      return samples;
    }

    /** The match at each shift, from the earliest. */
    Match[] profile() {
      Match[] matches = new Match[2 * farthest + 1];
      Arrays.setAll(matches, i -> at(i - farthest));
      return matches;
    }

    /** The match at one shift. The best phase is a least-squares fit of the two parts. */
    Match at(int shift) {
      double sumA = 0;
      double sumB = 0;
      double aa = 0;
      double bb = 0;
      double ab = 0;
      double ad = 0;
      double bd = 0;
      for (int i = 0, at = index(0, shift); i < trace.length; i++, at += cellsPerSample) {
        double a = real[at];
        double b = -imaginary[at];
        sumA += a;
        sumB += b;
        aa += a * a;
        bb += b * b;
        ab += a * b;
        ad += a * trace[i];
        bd += b * trace[i];
      }
      aa -= sumA * sumA / trace.length;
      bb -= sumB * sumB / trace.length;
      ab -= sumA * sumB / trace.length;
      double angle =
          heldPhase.isPresent()
              ? Math.toRadians(heldPhase.getAsDouble())
              : Math.atan2(aa * bd - ab * ad, bb * ad - ab * bd);
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      double energy = cos * cos * aa + 2 * cos * sin * ab + sin * sin * bb;
      double correlation = energy > 0 ? (cos * ad + sin * bd) / Math.sqrt(energy) : 0;
      return new Match(
          Math.min(1, correlation), shift * cell, heldPhase.orElse(Math.toDegrees(angle)));
    }

    /** The correlation when each of so many parts of the window may move a little further. */
    double stretched(Match match, int parts, int freedom) {
      int middle = (int) Math.round(match.shift() / cell);
      double[] joined = samples(middle, match.phase());
      double[] best = new double[parts];
      Arrays.fill(best, Double.NEGATIVE_INFINITY);
      int last = Math.min(farthest, middle + freedom);
      for (int shift = Math.max(-farthest, middle - freedom); shift <= last; shift++) {
        double[] moved = samples(shift, match.phase());
        for (int part = 0; part < parts; part++) {
          Span span = new Span(part * trace.length / parts, (part + 1) * trace.length / parts);
          double fit = Samples.correlation(moved, trace, span);
          if (fit > best[part]) {
            best[part] = fit;
            System.arraycopy(moved, span.from(), joined, span.from(), span.length());
          }
        }
      }
      return Math.max(match.correlation(), Samples.correlation(joined, trace));
    }
  }

  /** The position of the best match in a profile. */
  static int best(Match[] profile) {
    int best = profile.length / 2;
    for (int i = 0; i < profile.length; i++) {
      if (profile[i].correlation() > profile[best].correlation()) {
        best = i;
      }
    }
    return best;
  }
}
