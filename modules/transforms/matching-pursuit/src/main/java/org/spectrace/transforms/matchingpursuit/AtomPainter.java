package org.spectrace.transforms.matchingpursuit;

import java.util.Arrays;
import java.util.List;
import org.spectrace.core.model.Span;
import org.spectrace.core.step.PlaneBuffer;

/**
 * Adds atoms to a plane, each as its weight times its spectrum, its envelope and e^(i2πf(t −
 * centre)). One thread may use it.
 *
 * <p>The sum is taken with phase referred to the block's first sample. An atom is then a real
 * envelope times one complex number for each row, and the rows are turned once at the end.
 */
final class AtomPainter {
  /** An atom is left out of rows where its spectrum is below this share of its peak. */
  private static final double FAINT = 1e-6;

  private final AtomShape wavelet;
  private final double[] frequencies;
  private final double cyclesPerHertz;
  private final boolean slopes;
  private final AtomShape.Samples shape;
  private final float[] envelope;
  private final float[] moment;
  private final double[] weights;

  /** For each row: the two parts of W, then those of its slope. */
  private final float[][][] sums;

  /**
   * A painter for planes like a given one.
   *
   * @param frequencies those of the rows, in Hz
   * @param cyclesPerHertz the sample interval in seconds
   */
  AtomPainter(AtomShape wavelet, double[] frequencies, double cyclesPerHertz, PlaneBuffer like) {
    this.wavelet = wavelet;
    this.frequencies = frequencies;
    this.cyclesPerHertz = cyclesPerHertz;
    int length = like.energy()[0].length;
    slopes = like.realSlope().length > 0;
    shape = new AtomShape.Samples(length);
    envelope = new float[length];
    moment = new float[length];
    weights = new double[2 * frequencies.length];
    sums = new float[frequencies.length][slopes ? 4 : 2][length];
  }

  /** Adds atoms to the complex values of a block, and sets its energy. */
  void paint(List<Atom> atoms, Span block, PlaneBuffer plane) {
    for (float[][] row : sums) {
      for (float[] part : row) {
        Arrays.fill(part, 0, block.length(), 0);
      }
    }
    for (Atom atom : atoms) {
      int from = Math.max(block.from(), wavelet.first(atom)) - block.from();
      int to = Math.min(block.to(), wavelet.end(atom)) - block.from();
      if (from < to) {
        add(atom.movedBy(-block.from()), from, to);
      }
    }
    for (int row = 0; row < frequencies.length; row++) {
      float[] real = plane.real()[row];
      float[] imaginary = plane.imaginary()[row];
      addTurned(row, 0, block.length(), real, imaginary);
      if (slopes) {
        addTurned(row, 2, block.length(), plane.realSlope()[row], plane.imaginarySlope()[row]);
      }
      float[] energy = plane.energy()[row];
      for (int i = 0; i < block.length(); i++) {
        energy[i] = real[i] * real[i] + imaginary[i] * imaginary[i];
      }
    }
  }

  private void add(Atom atom, int from, int to) {
    wavelet.sample(atom, from, to - from, shape);
    for (int i = from; i < to; i++) {
      double real = shape.real[i - from];
      double imaginary = shape.imaginary[i - from];
      envelope[i] = (float) Math.sqrt(real * real + imaginary * imaginary);
      moment[i] = (float) (2 * Math.PI * cyclesPerHertz * (i - atom.centre()) * envelope[i]);
    }
    double ratioPerHertz = cyclesPerHertz / atom.frequency();
    turnWeight(atom);
    for (int row = 0; row < frequencies.length; row++) {
      double ratio = frequencies[row] * ratioPerHertz;
      double spectrum = wavelet.spectrum(ratio, atom.width());
      if (spectrum < FAINT) {
        if (ratio > 1) {
          break;
        }
        continue;
      }
      double real = spectrum * weights[2 * row];
      double imaginary = spectrum * weights[2 * row + 1];
      float[][] sum = sums[row];
      addMultiple(sum[0], real, envelope, from, to);
      addMultiple(sum[1], imaginary, envelope, from, to);
      if (slopes) {
        double rise = wavelet.spectrumLogSlope(ratio, atom.width()) * ratioPerHertz;
        addMultiple(sum[2], rise * real, envelope, from, to);
        addMultiple(sum[2], -imaginary, moment, from, to);
        addMultiple(sum[3], rise * imaginary, envelope, from, to);
        addMultiple(sum[3], real, moment, from, to);
      }
    }
  }

  /** Refers an atom's phase to sample 0 in each row. Evenly spaced rows share one sine. */
  private void turnWeight(Atom atom) {
    double real = atom.real();
    double imaginary = atom.imaginary();
    double spacing = 0;
    double cosine = 1;
    double sine = 0;
    for (int row = 0; row < frequencies.length; row++) {
      double rise = frequencies[row] - (row == 0 ? 0 : frequencies[row - 1]);
      if (Math.abs(rise - spacing) > 1e-12 * rise) {
        spacing = rise;
        cosine = Math.cos(2 * Math.PI * spacing * cyclesPerHertz * atom.centre());
        sine = -Math.sin(2 * Math.PI * spacing * cyclesPerHertz * atom.centre());
      }
      weights[2 * row] = real * cosine - imaginary * sine;
      weights[2 * row + 1] = real * sine + imaginary * cosine;
      real = weights[2 * row];
      imaginary = weights[2 * row + 1];
    }
  }

  private static void addMultiple(float[] sum, double factor, float[] values, int from, int to) {
    float single = (float) factor;
    for (int i = from; i < to; i++) {
      sum[i] += single * values[i];
    }
  }

  /** Adds a pair of a row's sums to the plane, with phase referred to each sample. */
  private void addTurned(int row, int part, int length, float[] real, float[] imaginary) {
    float[] sumReal = sums[row][part];
    float[] sumImaginary = sums[row][part + 1];
    double radians = 2 * Math.PI * frequencies[row] * cyclesPerHertz;
    double turnCosine = Math.cos(radians);
    double turnSine = Math.sin(radians);
    double cosine = 1;
    double sine = 0;
    for (int i = 0; i < length; i++) {
      real[i] += (float) (sumReal[i] * cosine - sumImaginary[i] * sine);
      imaginary[i] += (float) (sumReal[i] * sine + sumImaginary[i] * cosine);
      double next = cosine * turnCosine - sine * turnSine;
      sine = cosine * turnSine + sine * turnCosine;
      cosine = next;
    }
  }
}
