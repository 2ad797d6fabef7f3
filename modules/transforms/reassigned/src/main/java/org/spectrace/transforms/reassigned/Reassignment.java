package org.spectrace.transforms.reassigned;

import java.util.Arrays;
import java.util.List;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.FilterBank;
import org.spectrace.core.signal.Kernels;
import org.spectrace.core.step.PlaneBuffer;
import org.spectrace.core.step.TransformWorker;

/**
 * Moves the cells' energy on one thread. Under a Gaussian window, R = (∂W/∂f)/W gives both moves:
 * −Im R / 2π in time, and Re R times the variance of the window's spectrum in frequency.
 */
final class Reassignment implements TransformWorker {
  private static final float[][] NO_ROWS = {};

  private final Cells cells;
  private final Bins bins;
  private final List<FilterBank.Worker> filters;
  private final int samples;

  /** Cells so far outside a block, or outside the trace, can still send energy into it. */
  private final int margin;

  /** The trace, after a margin of zeros. */
  private final float[] padded;

  private float[][] real = new float[2 * Cells.STRIP][0];
  private float[][] imaginary = new float[2 * Cells.STRIP][0];

  Reassignment(Cells cells, Bins bins) {
    this.cells = cells;
    this.bins = bins;
    filters = cells.strips().stream().map(strip -> strip.filters().newWorker()).toList();
    samples = cells.sampling().count();
    margin = cells.longestDelay() + 1;
    padded = new float[samples + 2 * margin];
  }

  @Override
  public void load(float[] trace, Span span) {
    Span read = span.widened(cells.reach(), cells.reach(), samples);
    System.arraycopy(trace, read.from(), padded, read.from() + margin, read.length());
  }

  @Override
  public void compute(Span block, PlaneBuffer plane) {
    Span sources = new Span(block.from(), block.to() + 2 * margin);
    int length = Kernels.padded(sources.length());
    if (real[0].length < length) {
      real = new float[real.length][length];
      imaginary = new float[real.length][length];
    }
    for (float[] row : plane.energy()) {
      Arrays.fill(row, 0, block.length() + 1, 0);
    }
    for (int strip = 0; strip < filters.size(); strip++) {
      filters.get(strip).apply(padded, sources, NO_ROWS, real, imaginary);
      double[] frequencies = cells.strips().get(strip).frequencies();
      for (int row = 0; row < frequencies.length; row++) {
        move(row, frequencies[row], block, plane.energy());
      }
    }
  }

  /** Energy that would leave the trace, or the band up to Nyquist, stays at its edge. */
  private void move(int row, double frequency, Span block, float[][] energy) {
    float[] re = real[2 * row];
    float[] im = imaginary[2 * row];
    float[] slopeRe = real[2 * row + 1];
    float[] slopeIm = imaginary[2 * row + 1];
    double samplesPerSlope = -1 / cells.sampling().radiansPerSample(1);
    double variance = cells.spectralVariance();
    double lowest = Math.max(0, frequency - cells.longestShift());
    double highest = Math.min(cells.sampling().nyquist(), frequency + cells.longestShift());
    double density = cells.spacing() / bins.width();
    int longest = margin - 1;
    int guess = bins.firstFrom(frequency);
    for (int i = 0; i < block.length() + 2 * margin; i++) {
      double power = (double) re[i] * re[i] + (double) im[i] * im[i];
      if (power < Float.MIN_NORMAL) {
        continue;
      }
      double inverse = 1 / power;
      double delay =
          samplesPerSlope * inverse * ((double) re[i] * slopeIm[i] - (double) im[i] * slopeRe[i]);
      int source = block.from() + i - margin;
      delay = within(within(delay, -longest, longest), -source, samples - 1 - source);
      double whole = Math.floor(delay);
      int target = i - margin + (int) whole;
      if (target < -1 || target >= block.length()) {
        continue;
      }
      double shift =
          variance * inverse * ((double) re[i] * slopeRe[i] + (double) im[i] * slopeIm[i]);
      double moved = within(frequency + shift, lowest, highest);
      float later = (float) (density * power * (delay - whole));
      float earlier = (float) (density * power * (1 - (delay - whole)));
      guess =
          target < 0
              ? bins.add(moved, energy, 0, later, 0, guess)
              : bins.add(moved, energy, target, earlier, later, guess);
    }
  }

  private static double within(double value, double least, double most) {
    return value < least ? least : value > most ? most : value;
  }
}
