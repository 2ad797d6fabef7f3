package org.spectrace.attributes.coherence;

import java.util.Arrays;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.signal.Kernels;
import org.spectrace.core.signal.Smoother;
import org.spectrace.core.signal.Taper;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.Setup;

/**
 * The sizes of the work, in samples and traces. A trace is computed in blocks, and a work row holds
 * one block with a {@link #margin} on each side.
 *
 * @param half the window's samples on each side of its centre
 * @param wideHalf the same for the taper under which dip and band strength are measured
 * @param radius the window's traces on each side
 * @param rowRadius the same across rows: 0 on a line
 * @param lags the steepest dip, in samples a trace
 * @param block the most samples in a block
 */
record Window(int half, int wideHalf, int radius, int rowRadius, int lags, int bands, int block) {
  static final int MOST_SAMPLES = 1000;
  static final int MOST_LAGS = 100;

  private static final int LONGEST_BLOCK = 512;

  /** Dip is measured over so many more traces on each side, so that a fault does not steer. */
  private static final int DIP_APRON = 2;

  /** Samples that interpolation reads on each side. */
  private static final int INTERPOLATION = 2;

  static Window of(Setup setup, int bands) {
    int traces = setup.get(Coherence.TRACES);
    if (traces % 2 == 0) {
      throw new InputException(
          "coherence " + Coherence.TRACES + " " + traces + " has no centre trace; give 3, 5 or 7.");
    }
    Sampling sampling = setup.sampling();
    int half = (samplesIn(setup, Coherence.WINDOW, MOST_SAMPLES) + 1) / 2;
    double usualWideHalf = new DataShape(sampling, false).time(64) / sampling.interval();
    return new Window(
        half,
        Math.max(2 * half, (int) Math.ceil(usualWideHalf)),
        traces / 2,
        setup.geometry().rows() == 1 ? 0 : traces / 2,
        samplesIn(setup, Coherence.MAX_DIP, MOST_LAGS),
        bands,
        Math.min(LONGEST_BLOCK, sampling.count()));
  }

  private static int samplesIn(Setup setup, Parameter<Double> time, int most) {
    Sampling sampling = setup.sampling();
    double samples = setup.get(time) / sampling.interval();
    if (samples > most) {
      throw new InputException(
          "coherence "
              + time
              + " is more than "
              + most
              + " samples; give at most "
              + Unit.TIME.format(most * sampling.interval(), sampling.domain())
              + ".");
    }
    return samples == 0 ? 0 : (int) Math.max(1, Math.round(samples));
  }

  int channels() {
    return 2 * bands;
  }

  /** The number of traces in the window. */
  int members() {
    return (2 * radius + 1) * (2 * rowRadius + 1);
  }

  /** The row of one of the window's traces, from the centre. */
  int rowOf(int member) {
    return member / (2 * radius + 1) - rowRadius;
  }

  int columnOf(int member) {
    return member % (2 * radius + 1) - radius;
  }

  /** How many traces are read on each side. */
  int aperture() {
    return lags == 0 ? radius : radius + DIP_APRON;
  }

  /** How many samples are read above and below an output sample. */
  int margin() {
    int steered = (radius + rowRadius) * (lags + 1) + INTERPOLATION;
    return half + Math.max(steered, wideHalf + lags + 1);
  }

  Reach reach() {
    return Reach.samples(margin()).withTraces(aperture());
  }

  Smoother boxcar() {
    double[] weights = new double[half + 1];
    Arrays.fill(weights, 1);
    return new Smoother(weights);
  }

  Smoother wideTaper() {
    return new Smoother(Taper.HANN.half(wideHalf));
  }

  float[] newRow() {
    return new float[Kernels.padded(block + 2 * margin())];
  }

  float[][] newRows(int count) {
    return new float[count][Kernels.padded(block + 2 * margin())];
  }
}
