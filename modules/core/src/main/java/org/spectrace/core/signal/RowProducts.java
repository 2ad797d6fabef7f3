package org.spectrace.core.signal;

import java.util.Arrays;

/**
 * The two products of a matrix and a vector, in single precision. The matrix is an array of rows.
 * They, and any vector as long as they are, are {@link Kernels#padded} with zeros.
 */
public final class RowProducts {
  private static final boolean VECTORISED = Kernels.vectorised();

  private RowProducts() {}

  /** Sets each row's dot product with a vector. Swapping a row and the vector changes no bit. */
  public static void dots(float[][] rows, float[] vector, int length, double[] products) {
    if (VECTORISED) {
      VectorRowProducts.dots(rows, vector, length, products);
    } else {
      plainDots(rows, vector, length, products);
    }
  }

  /** Sets the sum of the rows, each times its weight rounded to a float. */
  public static void combine(float[][] rows, double[] weights, int length, float[] sum) {
    if (VECTORISED) {
      VectorRowProducts.combine(rows, weights, length, sum);
    } else {
      plainCombine(rows, weights, length, sum);
    }
  }

  static void plainDots(float[][] rows, float[] vector, int length, double[] products) {
    for (int row = 0; row < rows.length; row++) {
      products[row] = DotProduct.plain(rows[row], vector, 0, length);
    }
  }

  static void plainCombine(float[][] rows, double[] weights, int length, float[] sum) {
    Arrays.fill(sum, 0, length, 0);
    for (int row = 0; row < rows.length; row++) {
      float weight = (float) weights[row];
      float[] values = rows[row];
      for (int i = 0; i < length; i++) {
        sum[i] += weight * values[i];
      }
    }
  }
}
