package org.spectrace.transforms.dstft;

import java.util.Arrays;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.FilterBank;
import org.spectrace.core.signal.Kernels;
import org.spectrace.core.signal.RowMixer;
import org.spectrace.core.signal.Smoother;

/**
 * Dₖ₊₁ = Dₖ · (K ∗ (S / (K ∗ Dₖ))) from D₀ = S, on a {@link Grid}. It keeps the gain D/S in place
 * of D, because the gain is a product of blurred fields and so is smooth between the rows.
 */
final class RichardsonLucy {
  /** The most samples done at once, which bounds memory for any length of trace. */
  static final int LONGEST_SPAN = 2048;

  /** Keeps silence from dividing by zero. The engine scales each trace to a peak near 1. */
  private static final float TINY = 1e-30f;

  /** Where S is 0 nothing holds the gain back, and 0 times an infinite gain would be NaN. */
  private static final float GREATEST_GAIN = 1e10f;

  private final Grid grid;
  private final int rows;
  private final FilterBank spectrogram;
  private final Smoother timeBlur;
  private final RowMixer frequencyBlur;

  /** The columns of the planes before a span's first sample, and after its last. */
  private final int border;

  RichardsonLucy(Grid grid) {
    this.grid = grid;
    rows = grid.rows();
    spectrogram = grid.spectrogram();
    timeBlur = grid.timeBlur();
    frequencyBlur = grid.frequencyBlur();
    border = grid.margin(grid.iterations()) + timeBlur.reach();
  }

  Worker newWorker() {
    return new Worker();
  }

  /** Deconvolves on one thread. */
  final class Worker {
    private final FilterBank.Worker bank = spectrogram.newWorker();
    private final RowMixer.Worker acrossFrequency = frequencyBlur.newWorker();
    private float[] excerpt = {};
    private float[] estimate = {};
    private float[][] observed = {};
    private float[][] gain = {};
    private float[][] ratio = {};
    private float[][] halfBlurred = {};
    private float[][] blurred = {};

    /** The column of the trace's first sample, which may lie outside the planes, and its length. */
    private int top;

    private int samples;

    /** The column of {@link #gain} that holds a span's first sample. */
    int origin() {
      return border;
    }

    /** D/S for a span, as {@code [row][column]}. The caller may change it, until the next call. */
    float[][] gain(float[] trace, Span span) {
      int width = span.length() + 2 * border;
      makeRoom(width);
      observe(trace, span, width);
      top = border - span.from();
      samples = trace.length;
      for (int passesLeft = grid.iterations(); passesLeft > 0; passesLeft--) {
        // Columns that drop out of the narrowing margin keep their last values.
        int margin = grid.margin(passesLeft);
        int from = Math.max(top, border - margin);
        int to = Math.min(top + samples, border + span.length() + margin);
        compare(from, to);
        correct(from, to);
      }
      return gain;
    }

    private void makeRoom(int width) {
      int length = Kernels.padded(width);
      if (estimate.length < length) {
        excerpt = new float[width + 2 * grid.halfWindow()];
        estimate = new float[length];
        observed = new float[rows][length];
        gain = new float[rows][length];
        ratio = new float[rows][length];
        halfBlurred = new float[rows][length];
        blurred = new float[rows][length];
      }
    }

    private void observe(float[] trace, Span span, int width) {
      int half = grid.halfWindow();
      int reach = grid.margin(grid.iterations()) + half;
      Span read = span.widened(reach, reach, trace.length);
      Arrays.fill(excerpt, 0);
      System.arraycopy(
          trace, read.from(), excerpt, half + border + read.from() - span.from(), read.length());
      bank.energy(excerpt, new Span(half, half + width), observed);
      for (int row = 0; row < rows; row++) {
        Arrays.fill(gain[row], 0, width, 1);
        Arrays.fill(ratio[row], 0, width, 0);
      }
    }

    /** Sets the ratio S / (K ∗ D). */
    private void compare(int from, int to) {
      int reach = timeBlur.reach();
      for (int row = 0; row < rows; row++) {
        multiply(observed[row], gain[row], from - reach, to + reach, estimate);
        blurInTime(estimate, from, to, halfBlurred[row]);
      }
      acrossFrequency.apply(halfBlurred, rows, from, to, blurred);
      for (int row = 0; row < rows; row++) {
        divide(observed[row], blurred[row], from, to, ratio[row]);
      }
    }

    /** Multiplies the gain by the blurred ratio. */
    private void correct(int from, int to) {
      for (int row = 0; row < rows; row++) {
        blurInTime(ratio[row], from, to, halfBlurred[row]);
      }
      acrossFrequency.apply(halfBlurred, rows, from, to, blurred);
      for (int row = 0; row < rows; row++) {
        amplify(gain[row], blurred[row], from, to);
      }
    }

    /** What would spread past the trace's ends is folded back, so that the total energy is kept. */
    private void blurInTime(float[] row, int from, int to, float[] into) {
      for (int column = from - timeBlur.reach(); column < top; column++) {
        row[column] = row[mirrored(column)];
      }
      for (int column = top + samples; column < to + timeBlur.reach(); column++) {
        row[column] = row[mirrored(column)];
      }
      timeBlur.apply(row, from, to, into);
    }

    private int mirrored(int column) {
      int folded = Math.floorMod(column - top, 2 * samples);
      return top + Math.min(folded, 2 * samples - 1 - folded);
    }
  }

  private static void multiply(float[] a, float[] b, int from, int to, float[] product) {
    for (int t = from; t < to; t++) {
      product[t] = a[t] * b[t] + TINY;
    }
  }

  private static void divide(float[] a, float[] b, int from, int to, float[] quotient) {
    for (int t = from; t < to; t++) {
      quotient[t] = a[t] / b[t];
    }
  }

  private static void amplify(float[] gain, float[] factor, int from, int to) {
    for (int t = from; t < to; t++) {
      gain[t] = Math.min(gain[t] * factor[t] + TINY, GREATEST_GAIN);
    }
  }
}
