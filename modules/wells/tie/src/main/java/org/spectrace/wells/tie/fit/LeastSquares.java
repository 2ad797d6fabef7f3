package org.spectrace.wells.tie.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** Solves {@code design * x = data} by singular values. */
public final class LeastSquares {
  private final double[] singular;
  private final DMatrixRMaj parts;
  private final DMatrixRMaj directions;
  private final int rows;
  private final double energy;

  /** From {@code design[row][unknown]} and a value for each row. */
  public LeastSquares(double[][] design, double[] data) {
    rows = data.length;
    energy = Arrays.stream(data).map(value -> value * value).sum();
    var svd = DecompositionFactory_DDRM.svd(rows, design[0].length, true, true, true);
    if (!svd.decompose(new DMatrixRMaj(design))) {
      throw new IllegalStateException("The singular values did not converge");
    }
    singular = Arrays.copyOf(svd.getSingularValues(), svd.numberOfSingularValues());
    parts = CommonOps_DDRM.mult(svd.getU(null, true), new DMatrixRMaj(data), null);
    directions = svd.getV(null, false);
  }

  /** The plain solution, leaving out what has a singular value under a bound. */
  public double[] truncated(double least) {
    return solution(value -> value > least ? 1 / value : 0);
  }

  /** Ridge regression, with the damping that generalised cross-validation chooses. */
  public double[] damped() {
    double greatest = Arrays.stream(singular).max().orElseThrow();
    double scale = Math.max(1e-200, greatest * greatest);
    double damping =
        IntStream.rangeClosed(-32, 4)
            .mapToObj(power -> scale * Math.pow(10, power / 4.0))
            .min(Comparator.comparingDouble(this::crossValidated))
            .orElseThrow();
    return solution(value -> value / (value * value + damping));
  }

  private double crossValidated(double damping) {
    double residual = energy;
    double freedom = rows;
    for (int i = 0; i < singular.length; i++) {
      double kept = singular[i] * singular[i] / (singular[i] * singular[i] + damping);
      residual -= parts.get(i) * parts.get(i) * kept * (2 - kept);
      freedom -= kept;
    }
    return residual / (freedom * freedom);
  }

  private double[] solution(DoubleUnaryOperator inverse) {
    DMatrixRMaj scaled = new DMatrixRMaj(singular.length, 1);
    for (int i = 0; i < singular.length; i++) {
      scaled.set(i, parts.get(i) * inverse.applyAsDouble(singular[i]));
    }
    return CommonOps_DDRM.mult(directions, scaled, new DMatrixRMaj(1, 1)).getData();
  }
}
