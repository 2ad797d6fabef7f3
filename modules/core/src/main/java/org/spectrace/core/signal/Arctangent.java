package org.spectrace.core.signal;

import org.spectrace.core.model.Span;

/** The angles of many complex numbers, to within 1e-4 degrees. */
public final class Arctangent {
  private Arctangent() {}

  /** Sets a span of angles in degrees, from -180 to 180. The angle of 0 is 0. */
  public static void degrees(float[] real, float[] imaginary, Span span, float[] angles) {
    int done =
        Kernels.vectorised()
            ? VectorArctangent.degrees(real, imaginary, span.from(), span.to(), angles)
            : span.from();
    plain(real, imaginary, done, span.to(), angles);
  }

  static void plain(float[] real, float[] imaginary, int from, int to, float[] angles) {
    for (int i = from; i < to; i++) {
      // Adding 0 turns -0 into 0, whose sign would otherwise choose a side.
      angles[i] = (float) Math.toDegrees(Math.atan2(imaginary[i] + 0.0, real[i] + 0.0));
    }
  }
}
