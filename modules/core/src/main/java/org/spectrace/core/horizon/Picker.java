package org.spectrace.core.horizon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.FractionalShift;

/** Finds events on a trace, to a fraction of a sample, each with the waveform about it. */
final class Picker {
  /**
   * An event on one trace.
   *
   * @param index its fractional sample
   * @param waveform the trace about it, shifted to have it in the middle
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Pick(double index, double strength, float[] waveform) {}

  private final TraceSnippets snippets;
  private final int count;
  private final int half;
  private final double[] smoothing;

  /**
   * A picker on traces of {@code count} samples.
   *
   * @param half a waveform's samples on each side of its middle
   * @param sigma the width in samples of a Gaussian that smooths the trace first, or 0
   */
  Picker(TraceSnippets snippets, int count, int half, double sigma) {
    this.snippets = snippets;
    this.count = count;
    this.half = half;
    smoothing = new double[(int) Math.ceil(3 * sigma) + 1];
    Arrays.setAll(
        smoothing, lag -> lag == 0 ? 1 : StrictMath.exp(-0.5 * lag * lag / (sigma * sigma)));
  }

  /** Whether a trace is dead or muted at a fractional sample. */
  boolean silent(int trace, double place) {
    return silent(snippets.around(trace, (int) Math.round(place), 1), 1);
  }

  private static boolean silent(float[] samples, int i) {
    return samples[i - 1] == 0 && samples[i] == 0 && samples[i + 1] == 0;
  }

  /** The events within so many samples of a place. */
  List<Pick> near(int trace, Feature feature, double place, double distance) {
    int centre = (int) Math.round(place);
    int reach = (int) Math.ceil(distance) + half + FractionalShift.REACH + smoothing.length + 2;
    int top = centre - reach;
    float[] recorded = snippets.around(trace, centre, reach);
    float[] samples = smoothed(recorded);
    List<Pick> picks = new ArrayList<>();
    for (double index : feature.near(samples, place - top, distance)) {
      int nearest = (int) Math.round(index);
      // The first and last samples cannot show that the waveform turns there.
      if (top + nearest > 0 && top + nearest < count - 1 && !silent(recorded, nearest)) {
        float[] shifted = new float[samples.length];
        Span span = new Span(nearest - half, nearest + half + 1);
        new FractionalShift(index - nearest).apply(samples, span, shifted);
        picks.add(
            new Pick(
                top + index + feature.residual(shifted, nearest),
                feature.strength(samples, index),
                Arrays.copyOfRange(shifted, span.from(), span.to())));
      }
    }
    return picks;
  }

  private float[] smoothed(float[] samples) {
    int reach = smoothing.length - 1;
    if (reach == 0) {
      return samples;
    }
    float[] smooth = new float[samples.length];
    for (int i = reach; i < samples.length - reach; i++) {
      double sum = samples[i];
      for (int lag = 1; lag <= reach; lag++) {
        sum += smoothing[lag] * ((double) samples[i - lag] + samples[i + lag]);
      }
      smooth[i] = (float) (sum / (2 * reach + 1));
    }
    return smooth;
  }
}
