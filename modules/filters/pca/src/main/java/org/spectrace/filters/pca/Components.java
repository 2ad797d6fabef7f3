package org.spectrace.filters.pca;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQREigenHelper_DDRM;
import org.ejml.dense.row.decomposition.eig.symm.SymmetricQrAlgorithm_DDRM;

/**
 * The leading eigenvalues and eigenvectors of a window's correlation matrix, by the Lanczos method.
 * A few products with the matrix reduce it to a small tridiagonal one, which EJML decomposes.
 * Nothing carries over from one window to the next, so the order of the work changes no bit.
 */
final class Components {
  /** The residual, over the first eigenvalue, at which a component is taken as found. */
  private static final double TOLERANCE = 1e-6;

  /** A direction shorter than this is rounding error. */
  private static final double EXHAUSTED = 1e-10;

  private final double[][] basis;
  private final double[] diagonal;
  private final double[] offDiagonal;
  private final double[] eigenvalues;
  private final double[][] eigenvectors;

  /** The rows of {@link #rotation} that belong to the leading eigenvalues. */
  private final int[] leading;

  private final DMatrixRMaj rotation = new DMatrixRMaj(1, 1);
  private int count;

  /** Room for up to {@code most} components of windows with so many slots. */
  Components(int slots, int most) {
    int steps = Math.min(slots, mostSteps(most));
    basis = new double[steps + 1][slots];
    diagonal = new double[steps];
    offDiagonal = new double[steps];
    eigenvalues = new double[most];
    eigenvectors = new double[most][slots];
    leading = new int[most];
  }

  /** The memory that the constructor takes. */
  static double bytes(int slots, int most) {
    return (double) Double.BYTES * slots * (Math.min(slots, mostSteps(most)) + 1 + most);
  }

  /** Only eigenvalues that are all but equal, as those of noise are, take so many steps. */
  private static int mostSteps(int wanted) {
    return 64 + 6 * wanted;
  }

  /** Finds so many components, or one for each live trace if those are fewer. */
  void find(Window window, int wanted) {
    count = Math.min(wanted, window.liveCount());
    if (count == 0 || (count == 1 && window.tabulated() && foundByPowers(window))) {
      return;
    }
    int limit = Math.min(window.liveCount(), mostSteps(count));
    // The second of two equal eigenvalues appears only some steps after the first has settled.
    int nextCheck = count == 1 ? 5 : 2 * count + 6;
    start(window, 0);
    int steps = 0;
    while (true) {
      extend(window, steps++);
      if (steps == limit || steps == nextCheck) {
        decompose(steps);
        if (steps == limit || settled(steps)) {
          break;
        }
        nextCheck += Math.max(3, steps / 3);
      }
      if (offDiagonal[steps - 1] == 0) {
        start(window, steps);
      }
    }
    for (int k = 0; k < count; k++) {
      Arrays.fill(eigenvectors[k], 0);
      for (int step = 0; step < steps; step++) {
        Weights.add(rotation.get(leading[k], step), basis[step], eigenvectors[k]);
      }
    }
  }

  /**
   * Where the first component stands well above the second, repeated products find it sooner than
   * the decomposition would. Gives up once a product fails to halve the residual.
   */
  private boolean foundByPowers(Window window) {
    double[] vector = eigenvectors[0];
    double[] product = basis[1];
    start(window, 0);
    System.arraycopy(basis[0], 0, vector, 0, vector.length);
    double before = Double.POSITIVE_INFINITY;
    while (true) {
      window.multiply(vector, product);
      eigenvalues[0] = Weights.dot(vector, product);
      double factor = 1 / Math.sqrt(Weights.dot(product, product));
      double squares = 0;
      for (int slot = 0; slot < vector.length; slot++) {
        double next = factor * product[slot];
        squares += (next - vector[slot]) * (next - vector[slot]);
        vector[slot] = next;
      }
      // The step between unit vectors is the residual over the eigenvalue.
      double residual = Math.sqrt(squares);
      if (residual <= TOLERANCE) {
        return true;
      }
      if (!(residual < before / 2)) {
        return false;
      }
      before = residual;
    }
  }

  /** How many were found. */
  int count() {
    return count;
  }

  /** The variance of a component, counted from 0. All of them add up to the live traces. */
  double eigenvalue(int component) {
    return eigenvalues[component];
  }

  /** A component's weight for each slot, of unit length and either sign. */
  double[] eigenvector(int component) {
    return eigenvectors[component];
  }

  /** Starts near the stack, but unevenly, or a component that cancels in it would be missed. */
  private void start(Window window, int step) {
    SplittableRandom uneven = new SplittableRandom(step);
    for (int slot = 0; slot < window.slots(); slot++) {
      basis[step][slot] = window.live(slot) ? uneven.nextDouble(0.5, 1.5) : 0;
    }
    orthogonalise(step);
    Weights.scale(1 / orthogonalise(step), basis[step]);
  }

  private void extend(Window window, int step) {
    double[] next = basis[step + 1];
    window.multiply(basis[step], next);
    diagonal[step] = Weights.dot(basis[step], next);
    Weights.add(-diagonal[step], basis[step], next);
    if (step > 0) {
      Weights.add(-offDiagonal[step - 1], basis[step - 1], next);
    }
    double length = orthogonalise(step + 1);
    if (length < TOLERANCE * window.liveCount()) {
      length = orthogonalise(step + 1);
    }
    offDiagonal[step] = length < EXHAUSTED ? 0 : length;
    Weights.scale(1 / Math.max(length, EXHAUSTED), next);
  }

  /** Takes the earlier directions out of one, and gives the length that is left. */
  private double orthogonalise(int step) {
    double[] direction = basis[step];
    for (int earlier = 0; earlier < step; earlier++) {
      Weights.add(-Weights.dot(basis[earlier], direction), basis[earlier], direction);
    }
    return Math.sqrt(Weights.dot(direction, direction));
  }

  private void decompose(int size) {
    rotation.reshape(size, size);
    CommonOps_DDRM.setIdentity(rotation);
    // A new solver each time: it keeps a random sequence for its exceptional shifts.
    SymmetricQREigenHelper_DDRM state = new SymmetricQREigenHelper_DDRM();
    state.init(Arrays.copyOf(diagonal, size), Arrays.copyOf(offDiagonal, size), size);
    state.setQ(rotation);
    SymmetricQrAlgorithm_DDRM solver = new SymmetricQrAlgorithm_DDRM(state);
    solver.setFastEigenvalues(false);
    if (!solver.process(size, null, null)) {
      throw new IllegalStateException("The eigenvalues did not converge");
    }
    boolean[] taken = new boolean[size];
    for (int k = 0; k < count; k++) {
      int best = -1;
      for (int row = 0; row < size; row++) {
        if (!taken[row] && (best < 0 || solver.getEigenvalue(row) > solver.getEigenvalue(best))) {
          best = row;
        }
      }
      taken[best] = true;
      leading[k] = best;
      eigenvalues[k] = Math.max(0, solver.getEigenvalue(best));
    }
  }

  private boolean settled(int size) {
    for (int k = 0; k < count; k++) {
      double residual = offDiagonal[size - 1] * rotation.get(leading[k], size - 1);
      if (Math.abs(residual) > TOLERANCE * eigenvalues[0]) {
        return false;
      }
    }
    return true;
  }
}
