package org.spectrace.core.signal;

import org.spectrace.core.model.Span;

/** The angles of many complex numbers, to within 1e-4 degrees. */
public final class Arctangent {
  static final float TAN_22_5 = (float) Math.tan(Math.PI / 8);
  static final float DEGREES = (float) Math.toDegrees(1);

  private Arctangent() {}

  /** Sets a span of angles in degrees, from -180 to 180. The angle of 0 is 0. */
  public static void degrees(float[] real, float[] imaginary, Span span, float[] angles) {
    int done =
        Kernels.vectorised()
            ? VectorArctangent.degrees(real, imaginary, span.from(), span.to(), angles)
            : span.from();
    plain(real, imaginary, done, span.to(), angles);
  }

  /** The vector form's arithmetic, so that a value does not depend on where a span begins. */
  private static float degrees(float x, float y) {
    float across = Math.abs(x);
    float up = Math.abs(y);
    float ratio = Math.min(across, up) / Math.max(Math.max(across, up), Float.MIN_VALUE);
    boolean wide = ratio > TAN_22_5;
    float t = wide ? (ratio - 1) / (ratio + 1) : ratio;
    float square = t * t;
    float series = (square * (1f / 13) - 1f / 11) * square + 1f / 9;
    series = (series * square - 1f / 7) * square + 1f / 5;
    series = (series * square - 1f / 3) * square + 1;
    float angle = series * t * DEGREES;
    angle = wide ? angle + 45 : angle;
    angle = across < up ? 90 - angle : angle;
    angle = x < 0 ? 180 - angle : angle;
    return y < 0 ? -angle : angle;
  }

  static void plain(float[] real, float[] imaginary, int from, int to, float[] angles) {
    for (int i = from; i < to; i++) {
      angles[i] = degrees(real[i], imaginary[i]);
    }
  }
}
