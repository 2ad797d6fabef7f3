package org.spectrace.core.step;

import org.spectrace.core.model.Span;
import org.spectrace.core.signal.PeakFinder;

/**
 * Part of one trace's time-frequency plane, as an attribute reads it. Rows are the frequencies of
 * the attribute's plan, in that order; samples count from the top of the trace. The engine
 * implements it.
 */
public interface Plane {
  /** The number of rows. */
  int rows();

  /** A row's frequency in Hz. */
  double frequency(int row);

  /** The samples held: those asked for, widened by the plan's reach and cut at the trace's ends. */
  Span span();

  /** The trace's index in the volume. */
  int traceIndex();

  /** |W|², or the value of a quadratic distribution, which may be negative. */
  double energy(int row, int sample);

  /** The root of the positive part of the energy: 1 for a unit cosine under a linear transform. */
  default double amplitude(int row, int sample) {
    return Math.sqrt(Math.max(0, energy(row, sample)));
  }

  /** arg W in radians, 0 at a cosine's crest and in silence. Needs {@link Capability#PHASE}. */
  double phase(int row, int sample);

  /**
   * For fast loops, {@link #phase} in degrees, to within 1e-4. Sets some samples of an array that
   * is indexed from the top of the trace.
   */
  default void phaseInDegrees(int row, Span samples, float[] angles) {
    for (int sample = samples.from(); sample < samples.to(); sample++) {
      angles[sample] = (float) Math.toDegrees(phase(row, sample));
    }
  }

  /**
   * For fast loops, the two parts of W. Sets some samples of arrays that are indexed from the top
   * of the trace. Needs {@link Capability#PHASE}.
   */
  default void complex(int row, Span samples, float[] real, float[] imaginary) {
    for (int sample = samples.from(); sample < samples.to(); sample++) {
      real[sample] = (float) (amplitude(row, sample) * Math.cos(phase(row, sample)));
      imaginary[sample] = (float) (amplitude(row, sample) * Math.sin(phase(row, sample)));
    }
  }

  /** ∂(arg W)/∂f in rad/Hz, 0 in silence. Needs {@link Capability#PHASE_SLOPE}. */
  double phaseSlope(int row, int sample);

  /**
   * For fast loops, the energy divided by the square of {@link #amplitudeScale}, as {@code
   * [row][sample - span().from()]}. Read only.
   */
  float[][] scaledEnergy();

  /** The factor that turns the root of {@link #scaledEnergy} into amplitude. */
  double amplitudeScale();

  /**
   * The peaks of {@link #scaledEnergy} over ascending rows, indexed alike. Attributes that read the
   * same frequencies share one search.
   */
  PeakFinder peaks(PeakFinder.Refinement refinement);
}
