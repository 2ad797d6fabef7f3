package org.spectrace.core.horizon;

import org.spectrace.core.model.Span;
import org.spectrace.core.signal.FractionalShift;
import org.spectrace.core.step.Output;

/**
 * Moves a trace by any number of samples. Seismic data is interpolated with a sinc, and other
 * amplitudes along a straight line. Angles, levels and classes take the nearest sample.
 */
final class TraceShift {
  /** A shift this close to a whole number of samples is whole. */
  private static final double ON_SAMPLE = 1e-6;

  private TraceShift() {}

  /** For each sample of a span, the trace {@code later} samples on; NaN beyond its ends. */
  static float[] apply(float[] trace, double later, Output output, Span span) {
    long whole = Math.round(later);
    boolean interpolated =
        output.scale() == Output.Scale.SIGNED || output.scale() == Output.Scale.MAGNITUDE;
    double fraction = Math.abs(later - whole) > ON_SAMPLE ? later - whole : 0;
    float[] source = interpolated && fraction != 0 ? between(trace, fraction, output) : trace;
    float[] moved = new float[span.length()];
    for (int i = 0; i < moved.length; i++) {
      long nearest = span.from() + i + whole;
      boolean inside = nearest + fraction >= 0 && nearest + fraction <= trace.length - 1;
      moved[i] = inside ? source[(int) nearest] : Float.NaN;
    }
    return moved;
  }

  /** A 0 stands for a mute or for no answer, so it is neither filled in nor mixed with a value. */
  private static float[] between(float[] trace, double fraction, Output output) {
    boolean seismic =
        output.scale() == Output.Scale.SIGNED && output.name().equals(Output.SEISMIC.name());
    float[] read = new float[trace.length];
    if (seismic) {
      new FractionalShift(fraction).apply(trace, new Span(0, trace.length), read);
    }
    for (int i = 0; i < trace.length; i++) {
      float near = trace[i];
      float far = trace[Math.max(0, Math.min(trace.length - 1, fraction > 0 ? i + 1 : i - 1))];
      if (!seismic) {
        read[i] = near == 0 || far == 0 ? near : (float) (near + Math.abs(fraction) * (far - near));
      } else if (near == 0 && far == 0) {
        read[i] = 0;
      }
    }
    return read;
  }
}
