package org.spectrace.attributes.spectralshape;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.Kernels;
import org.spectrace.core.signal.Logarithm;
import org.spectrace.core.step.Plane;
import org.spectrace.core.step.SpectralWorker;

/**
 * Measures one spectrum at a time. Each frequency stands for the cell that reaches halfway to its
 * neighbours, so an uneven list gives what an even one would.
 */
final class ShapeWorker implements SpectralWorker {
  private static final int MEAN = 0;
  private static final int MEDIAN = 1;
  private static final int BANDWIDTH = 2;
  private static final int SLOPE = 3;
  private static final int SKEWNESS = 4;
  private static final int KURTOSIS = 5;

  /** 60 dB. A deeper notch counts as this deep, or it would decide the slope. */
  private static final double DEEPEST = 1e-6;

  /** Of the band. A narrower spectrum is one line, and has no skewness or kurtosis. */
  private static final double NARROWEST = 1e-6;

  private final double[] frequencies;
  private final double[] edges;
  private final double[] slopeWeights;
  private final double[] energy;
  private final float[] shares;
  private final float[] logarithms;

  ShapeWorker(double[] frequencies) {
    this.frequencies = frequencies;
    int count = frequencies.length;
    energy = new double[count];
    shares = new float[Kernels.padded(count)];
    logarithms = new float[shares.length];
    edges = new double[count + 1];
    Arrays.setAll(
        edges, i -> (frequencies[Math.max(0, i - 1)] + frequencies[Math.min(count - 1, i)]) / 2);
    double middle = (edges[0] + edges[count]) / 2;
    double spread =
        IntStream.range(0, count)
            .mapToDouble(row -> width(row) * Math.pow(frequencies[row] - middle, 2))
            .sum();
    slopeWeights = new double[count];
    Arrays.setAll(
        slopeWeights, row -> 10 / Math.log(10) * width(row) * (frequencies[row] - middle) / spread);
  }

  @Override
  public void compute(Plane plane, Span span, float[][] outputs) {
    float[][] rows = plane.scaledEnergy();
    int origin = plane.span().from();
    for (int sample = span.from(); sample < span.to(); sample++) {
      double peak = 0;
      for (int row = 0; row < energy.length; row++) {
        // Comparisons are much cheaper than Math.max of floating-point numbers.
        float value = rows[row][sample - origin];
        energy[row] = value > 0 ? value : 0;
        peak = value > peak ? value : peak;
      }
      for (float[] output : outputs) {
        output[sample] = 0;
      }
      if (peak > 0) {
        outputs[SLOPE][sample] = (float) slope(peak);
        moments(outputs, sample);
      }
    }
  }

  private double slope(double peak) {
    double factor = 1 / peak;
    for (int row = 0; row < energy.length; row++) {
      double share = energy[row] * factor;
      shares[row] = (float) (share > DEEPEST ? share : DEEPEST);
    }
    Logarithm.natural(shares, energy.length, logarithms);
    double slope = 0;
    for (int row = 0; row < energy.length; row++) {
      slope += slopeWeights[row] * logarithms[row];
    }
    return slope;
  }

  private void moments(float[][] outputs, int sample) {
    double total = 0;
    double first = 0;
    for (int row = 0; row < energy.length; row++) {
      energy[row] *= width(row);
      total += energy[row];
      first += energy[row] * frequencies[row];
    }
    double mean = first / total;
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (int row = 0; row < energy.length; row++) {
      double offset = frequencies[row] - mean;
      double term = energy[row] * offset * offset;
      second += term;
      third += term * offset;
      fourth += term * offset * offset;
    }
    double deviation = Math.sqrt(second / total);
    outputs[MEAN][sample] = (float) mean;
    outputs[MEDIAN][sample] = (float) median(total);
    outputs[BANDWIDTH][sample] = (float) deviation;
    if (deviation > NARROWEST * (edges[energy.length] - edges[0])) {
      outputs[SKEWNESS][sample] = (float) (third / (second * deviation));
      outputs[KURTOSIS][sample] = (float) (fourth * total / (second * second));
    }
  }

  private double median(double total) {
    double left = total / 2;
    int row = 0;
    for (; row < energy.length - 1 && left > energy[row]; row++) {
      left -= energy[row];
    }
    return edges[row] + width(row) * left / energy[row];
  }

  private double width(int row) {
    return edges[row + 1] - edges[row];
  }
}
