package org.spectrace.wells.tie;

import java.util.Arrays;

/**
 * How well a tie's shift and phase are fixed: the half-widths of their 95% intervals. Each allows
 * for the other, since a later synthetic with a greater phase looks much the same.
 *
 * @param shift in ms; 0 if it was held
 * @param phase in degrees; 0 if it was held
 */
public record Uncertainty(double shift, double phase) {
  /** Twice the drop in log likelihood at the ends of such an interval. */
  private static final double DROP = 3.84;

  /**
   * From the profile of the likelihood.
   *
   * @param profile the match at each shift that was searched
   * @param independent how many independent samples the window has
   */
  static Uncertainty of(Match[] profile, double independent, boolean phaseHeld) {
    int at = Search.best(profile);
    Match best = profile[at];
    double unexplained = Math.max(1e-12, 1 - square(best));
    double allowed = unexplained * Math.expm1(DROP / independent);
    double shift = 0;
    double turn = 0;
    if (at > 0 && at < profile.length - 1) {
      Match before = profile[at - 1];
      Match after = profile[at + 1];
      double curvature = square(best) - (square(before) + square(after)) / 2;
      double cells =
          Math.min(profile.length / 2.0, Math.sqrt(allowed / Math.max(1e-12, curvature)));
      shift = cells * (after.shift() - best.shift());
      turn = cells * Math.abs(Math.IEEEremainder(after.phase() - before.phase(), 360)) / 2;
    }
    for (Match other : profile) {
      if (square(best) - square(other) <= allowed) {
        shift = Math.max(shift, Math.abs(other.shift() - best.shift()));
        turn = Math.max(turn, Math.abs(Math.IEEEremainder(other.phase() - best.phase(), 360)));
      }
    }
    double alone = Math.toDegrees(Math.sqrt(allowed / Math.max(1e-12, square(best))));
    return new Uncertainty(shift, phaseHeld ? 0 : Math.min(180, Math.hypot(turn, alone)));
  }

  /** By Bartlett's formula, from the autocorrelations of the synthetic and of what it leaves. */
  static double independentSamples(double[] trace, double[] synthetic, int lags) {
    double[] model = Samples.standardised(synthetic);
    double gain = Samples.product(model, trace, 0);
    double[] left = new double[trace.length];
    Arrays.setAll(left, i -> trace[i] - gain * model[i]);
    double[] residual = Samples.standardised(left);
    double spread = 1;
    for (int lag = 1; lag <= lags; lag++) {
      spread += 2 * Samples.product(model, model, lag) * Samples.product(residual, residual, lag);
    }
    return Math.max(2, trace.length / Math.max(1, spread));
  }

  private static double square(Match match) {
    return match.correlation() * Math.abs(match.correlation());
  }
}
