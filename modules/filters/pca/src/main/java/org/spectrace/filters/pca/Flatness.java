package org.spectrace.filters.pca;

/**
 * Tells whether the components kept leave reflections behind, as they do where events dip.
 *
 * <p>The sign of that is a large next eigenvalue. Strong noise gives one too, but what noise leaves
 * behind is unrelated from one trace to the next, so that is tested as well.
 */
final class Flatness {
  static final String WARNING =
      "Events dip or break within the pca window (the eigenvalue after those kept is over a tenth"
          + " of the first), so they are smeared or lost there; use --steer, or lower --traces.";

  /** The share of the first eigenvalue from which the next one matters. */
  private static final double LARGE = 0.1;

  /** The least correlation between what neighbouring traces leave behind that counts. */
  private static final double LEAST_LIKENESS = 0.08;

  private static final double STANDARD_ERRORS = 5;

  /** Noise may be band-limited and uneven in time, so so many samples count as one. */
  private static final double SAMPLES_PER_OBSERVATION = 8;

  private Flatness() {}

  /**
   * Whether events dip in a window.
   *
   * @param components those kept, already found, with room for one more; they are overwritten
   */
  static boolean dips(Window window, Components components) {
    int kept = components.count();
    double leftOver = window.liveCount();
    for (int k = 0; k < kept; k++) {
      leftOver -= components.eigenvalue(k);
    }
    if (kept >= window.liveCount() || leftOver < LARGE * components.eigenvalue(0)) {
      return false;
    }
    double variance = leftOver / window.liveCount();
    // A dip of a quarter period makes next neighbours unrelated, but those two apart opposite.
    if (!(alike(window, components, variance, 0, 1)
        || alike(window, components, variance, 1, 0)
        || alike(window, components, variance, 0, 2)
        || alike(window, components, variance, 2, 0))) {
      return false;
    }
    components.find(window, kept + 1);
    return components.eigenvalue(kept) >= LARGE * components.eigenvalue(0);
  }

  /** Whether neighbours in one direction leave behind something more alike than noise would be. */
  private static boolean alike(
      Window window, Components kept, double variance, int down, int across) {
    int pairs = 0;
    double sum = 0;
    double squares = 0;
    for (int row = window.rows().from(); row + down < window.rows().to(); row++) {
      for (int column = window.columns().from();
          column + across < window.columns().to();
          column++) {
        int slot = window.slot(row, column);
        int next = window.slot(row + down, column + across);
        if (window.live(slot) && window.live(next)) {
          double likeness = covarianceLeft(window, kept, slot, next) / variance;
          pairs++;
          sum += likeness;
          squares += likeness * likeness;
        }
      }
    }
    if (pairs < 3) {
      return false;
    }
    double mean = sum / pairs;
    double scatter = (squares - sum * mean) / (pairs - 1);
    double chance = SAMPLES_PER_OBSERVATION / window.gate().length();
    double least =
        Math.max(LEAST_LIKENESS, STANDARD_ERRORS * Math.sqrt(Math.max(scatter, chance) / pairs));
    // Steep dips make neighbours opposite. So, a little, does taking components out of noise.
    double bias = 2.0 * kept.count() / (window.liveCount() - kept.count());
    return mean > least || mean < -least - bias;
  }

  private static double covarianceLeft(Window window, Components kept, int slot, int other) {
    double covariance = window.correlation(slot, other);
    for (int k = 0; k < kept.count(); k++) {
      covariance -= kept.eigenvalue(k) * kept.eigenvector(k)[slot] * kept.eigenvector(k)[other];
    }
    return covariance;
  }
}
