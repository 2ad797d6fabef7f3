package org.spectrace.transforms.matchingpursuit;

/** Fits one atom to a residual by Gauss–Newton steps, and takes it out. One thread may use it. */
final class AtomFitter {
  /** The two parts of the weight, the centre in periods, ln frequency and ln width / width². */
  private static final int UNKNOWNS = 5;

  private static final int MOST_STEPS = 8;
  private static final double LONGEST_STEP = 0.3;
  private static final double SETTLED = 0.02;

  /** The share of an atom that is taken where it overlaps other events. */
  private static final double CAUTION = 0.25;

  /** How fast that share rises to 1 as an atom comes to explain all that lies under it. */
  private static final int BOLDNESS = 16;

  /**
   * How hard misfit pulls the width toward the usual one. Overlapping events would otherwise pass
   * for one long atom on some traces and not on their neighbours.
   */
  private static final double STIFFNESS = 0.3;

  private final AtomShape wavelet;
  private final double lowest;
  private final float[] residual;
  private final AtomShape.Samples shape;
  private final double[][] columns;
  private final double[][] equations = new double[UNKNOWNS][UNKNOWNS + 1];
  private final double[] step = new double[UNKNOWNS];
  private int first;
  private int count;

  /** The energy on the samples of the atom last weighed, and the part that it explains. */
  private double under;

  private double explained;

  /** A fitter of atoms down to {@code lowest} cycles per sample. */
  AtomFitter(AtomShape wavelet, double lowest, float[] residual) {
    this.wavelet = wavelet;
    this.lowest = lowest;
    this.residual = residual;
    shape = new AtomShape.Samples(2 * wavelet.longestSide(lowest));
    int length = shape.real.length;
    columns =
        new double[][] {
          shape.real,
          shape.imaginary,
          new double[length],
          new double[length],
          new double[length],
          new double[length]
        };
  }

  /** The best atom near a guess, with its centre from sample {@code top} to {@code bottom}. */
  Atom fit(Atom guess, int top, int bottom) {
    Atom atom = weighed(guess);
    for (int i = 0; i < MOST_STEPS; i++) {
      double before = explained;
      double lean = 1 - explained / under;
      Atom next = improved(atom, lean, top, bottom);
      boolean settled =
          Math.abs(next.centre() - atom.centre()) * atom.frequency()
                  + Math.abs(next.frequency() / atom.frequency() - 1)
                  + Math.abs(next.width() / atom.width() - 1)
              < SETTLED;
      next = weighed(next);
      if (settled) {
        return next;
      }
      if (!(explained * Math.pow(next.frequency() / atom.frequency(), lean) > before)) {
        return weighed(atom);
      }
      atom = next;
    }
    return atom;
  }

  /**
   * The share to take of the atom just fitted. Where events overlap, which atom wins is an accident
   * that differs from trace to trace. Taking only a part lets its rivals share the event.
   */
  double share() {
    return CAUTION + (1 - CAUTION) * Math.pow(explained / under, BOLDNESS);
  }

  /** Subtracts a multiple of the atom just fitted, and gives the energy that the residual lost. */
  double subtract(Atom atom) {
    double lost = 0;
    for (int i = 0; i < count; i++) {
      double before = residual[first + i];
      double after = before - atom.real() * shape.real[i] + atom.imaginary() * shape.imaginary[i];
      residual[first + i] = (float) after;
      lost += before * before - after * after;
    }
    return lost;
  }

  /** Samples an atom, and gives it the amplitude and phase of least squares. */
  private Atom weighed(Atom atom) {
    first = wavelet.first(atom);
    count = wavelet.end(atom) - first;
    wavelet.sample(atom, first, count, shape);
    for (int i = 0; i < count; i++) {
      columns[UNKNOWNS][i] = residual[first + i];
    }
    under = dot(UNKNOWNS, UNKNOWNS);
    double onReal = dot(0, UNKNOWNS);
    double onImaginary = dot(1, UNKNOWNS);
    equations[0][0] = dot(0, 0);
    equations[0][1] = dot(0, 1);
    equations[1][1] = dot(1, 1);
    double determinant = equations[0][0] * equations[1][1] - equations[0][1] * equations[0][1];
    double a = (onReal * equations[1][1] - onImaginary * equations[0][1]) / determinant;
    double b = (onImaginary * equations[0][0] - onReal * equations[0][1]) / determinant;
    explained = a * onReal + b * onImaginary;
    return atom.withWeight(a, -b);
  }

  /**
   * One step from the atom last weighed, toward the greatest explained energy times frequency to
   * the power {@code lean}. Energy alone suits a lone event. Within a longer signal it favours low
   * atoms merely for their length, and would put a tone up to 11% low; a power of 1 cancels that.
   */
  private Atom improved(Atom atom, double lean, int top, int bottom) {
    for (int i = 0; i < count; i++) {
      double periods = atom.periodsTo(first + i);
      double value = atom.real() * shape.real[i] - atom.imaginary() * shape.imaginary[i];
      double slope = atom.real() * shape.realSlope[i] - atom.imaginary() * shape.imaginarySlope[i];
      columns[2][i] = -slope;
      columns[3][i] = periods * slope;
      columns[4][i] = periods * periods * value;
      columns[UNKNOWNS][i] -= value;
    }
    eliminate(lean * explained / 2);
    // The width comes first, so that the others can make up for one that meets its limit.
    double square = atom.width() * atom.width();
    double stiffness = STIFFNESS * (under - explained) * square * square;
    equations[4][4] += stiffness;
    equations[4][UNKNOWNS] -= stiffness * Math.log(atom.width() / Dictionary.USUAL_WIDTH) / square;
    double wanted = atom.width() * Math.exp(bounded(square * solve(4)));
    double width = wavelet.nearestWidth(wanted, atom.frequency());
    step[4] = Math.log(width / atom.width()) / square;
    double frequency = atom.frequency() * Math.exp(bounded(solve(3)));
    frequency = Math.max(lowest, Math.min(wavelet.highest(), frequency));
    step[3] = Math.log(frequency / atom.frequency());
    double centre = atom.centre() + bounded(solve(2)) / atom.frequency();
    return new Atom(
        Math.max(top, Math.min(bottom, centre)),
        frequency,
        wavelet.nearestWidth(width, frequency),
        0,
        0);
  }

  /** Completes the normal equations, with a push on the frequency, and makes them triangular. */
  private void eliminate(double push) {
    for (int row = 0; row < UNKNOWNS; row++) {
      for (int column = Math.max(2, row); column <= UNKNOWNS; column++) {
        equations[row][column] = dot(row, column);
      }
      // An atom of very few samples does not settle all five unknowns.
      equations[row][row] *= 1 + 1e-4;
    }
    equations[3][UNKNOWNS] += push;
    for (int pivot = 0; pivot < UNKNOWNS; pivot++) {
      for (int row = pivot + 1; row < UNKNOWNS; row++) {
        double factor = equations[pivot][row] / equations[pivot][pivot];
        for (int column = row; column <= UNKNOWNS; column++) {
          equations[row][column] -= factor * equations[pivot][column];
        }
      }
    }
  }

  /** An unknown's step, given those of the later ones. */
  private double solve(int row) {
    double sum = equations[row][UNKNOWNS];
    for (int column = row + 1; column < UNKNOWNS; column++) {
      sum -= equations[row][column] * step[column];
    }
    return equations[row][row] > 0 ? sum / equations[row][row] : 0;
  }

  private static double bounded(double change) {
    return Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, change));
  }

  private double dot(int one, int other) {
    double[] a = columns[one];
    double[] b = columns[other];
    // Two sums, so that each addition need not wait for the last.
    double even = count % 2 == 0 ? 0 : a[count - 1] * b[count - 1];
    double odd = 0;
    for (int i = 0; i < count - 1; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return even + odd;
  }
}
