package org.spectrace.transforms.dstft;

import java.util.Arrays;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.FilterBank;
import org.spectrace.core.signal.Kernels;
import org.spectrace.core.signal.RowMixer;
import org.spectrace.core.step.PlaneBuffer;
import org.spectrace.core.step.TransformWorker;

/**
 * Gives D at exactly the wanted frequencies: the spectrogram evaluated there, times the gain
 * interpolated from the grid. The gain spans many decades between rows, so its 16th root is
 * interpolated, which is nearly as smooth as its logarithm and much cheaper.
 */
final class DstftWorker implements TransformWorker {
  private final FilterBank.Worker spectrogram;
  private final RichardsonLucy.Worker deconvolution;
  private final RowMixer.Worker interpolation;
  private final float[][] roots;
  private float[] trace = {};

  DstftWorker(
      FilterBank spectrogram,
      RichardsonLucy.Worker deconvolution,
      RowMixer interpolation,
      int frequencies) {
    this.spectrogram = spectrogram.newWorker();
    this.deconvolution = deconvolution;
    this.interpolation = interpolation.newWorker();
    roots = new float[frequencies][0];
  }

  @Override
  public void load(float[] next, Span span) {
    trace = next;
  }

  @Override
  public void compute(Span block, PlaneBuffer plane) {
    float[][] energy = plane.energy();
    spectrogram.energy(trace, block, energy);
    for (int done = 0; done < block.length(); done += RichardsonLucy.LONGEST_SPAN) {
      int length = Math.min(RichardsonLucy.LONGEST_SPAN, block.length() - done);
      interpolateRoots(new Span(block.from() + done, block.from() + done + length));
      for (int row = 0; row < energy.length; row++) {
        applyGain(roots[row], length, energy[row], done);
      }
    }
  }

  private void interpolateRoots(Span span) {
    int length = span.length();
    if (roots[0].length < Kernels.padded(length)) {
      Arrays.setAll(roots, row -> new float[Kernels.padded(length)]);
    }
    float[][] gain = deconvolution.gain(trace, span);
    for (float[] row : gain) {
      System.arraycopy(row, deconvolution.origin(), row, 0, length);
      for (int halving = 0; halving < 4; halving++) {
        takeRoots(row, length);
      }
    }
    interpolation.apply(gain, gain.length, 0, length, roots);
  }

  private static void takeRoots(float[] values, int length) {
    for (int t = 0; t < length; t++) {
      values[t] = (float) Math.sqrt(values[t]);
    }
  }

  private static void applyGain(float[] roots, int length, float[] energy, int offset) {
    for (int t = 0; t < length; t++) {
      float square = roots[t] * roots[t];
      float fourth = square * square;
      float eighth = fourth * fourth;
      energy[offset + t] *= eighth * eighth;
    }
  }
}
