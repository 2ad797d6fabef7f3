package org.spectrace.filters.pca;

import java.util.List;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.signal.Kernels;
import org.spectrace.core.signal.MeanSpectrum;
import org.spectrace.core.signal.Smoother;
import org.spectrace.core.signal.Taper;

/**
 * The lengths that steering works with, and the layout of its rows: a trace's samples with silence
 * on both sides, so that an end of the trace is like the edge of a mute.
 *
 * @param samples the length of a trace
 * @param step the unit of all lengths, in samples: about a sixth of the dominant period, at least 1
 */
record Steering(int samples, int step) {
  /** How many traces of the survey give the dominant period. */
  static final int SURVEY_TRACES = 24;

  private static final double STEPS_PER_PERIOD = 6;
  private static final int LONGEST_STEP = 32;

  /** Waveforms are compared over so many steps on each side of a sample. */
  private static final int COMPARED = 12;

  /** Steering for data like some whole traces. */
  static Steering of(Sampling sampling, List<float[]> traces) {
    double median = MeanSpectrum.of(sampling, traces.toArray(float[][]::new)).quantile(0.5);
    double period = 2 * sampling.nyquist() / median;
    return new Steering(
        sampling.count(), Math.max(1, Math.min(LONGEST_STEP, (int) (period / STEPS_PER_PERIOD))));
  }

  /** The index in a row of the trace's first sample. */
  int top() {
    return 4 * COMPARED * step;
  }

  /** The first index of a row that is worked on. The silence before it is there to be read. */
  int from() {
    return top() / 2;
  }

  /** The index after the last that is worked on. */
  int to() {
    return top() + samples + top() / 2;
  }

  float[] newRow() {
    return new float[Kernels.padded(samples + 2 * top()) + Kernels.padded(1)];
  }

  /** The mean over the stretch in which waveforms are compared. */
  Smoother comparison() {
    return hann(COMPARED);
  }

  /** A Hann-weighted mean that falls to 0 at so many steps on each side. */
  Smoother hann(int steps) {
    return new Smoother(Taper.HANN.half(steps * step));
  }
}
