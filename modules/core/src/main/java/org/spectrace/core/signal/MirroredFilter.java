package org.spectrace.core.signal;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spectrace.core.model.Span;

/**
 * A real filter, given by its frequency response, that sees the trace mirrored about both ends with
 * the end samples repeated: … c b a | a b c …
 *
 * <p>A mirrored trace of N samples repeats every 2N, so the response at multiples of π/N decides
 * the result exactly, however long the filter. Sums are in double precision, and taps under 1e-12
 * of the largest are dropped from the ends.
 */
public final class MirroredFilter {
  private static final double NEGLIGIBLE = 1e-12;

  /**
   * What a filter does to one frequency: cos ωt becomes {@code magnitude} cos(ωt + {@code phase}).
   *
   * @param magnitude the factor on the amplitude
   * @param phase radians added
   */
  public record Gain(double magnitude, double phase) {
    /** This gain followed by another. */
    public Gain then(Gain next) {
      return new Gain(magnitude * next.magnitude, phase + next.phase);
    }
  }

  private record Lags(int first, int last) {
    int count() {
      return last - first + 1;
    }
  }

  private final int count;
  private final Lags kept;
  private final Lags core;
  private final Correlation correlation;

  /**
   * Designs the filter for traces of {@code count} samples.
   *
   * @param response the gain at kπ/count radians a sample, for k from 0 to count
   * @param faint a share of the largest tap. Where only fainter tails reach a non-zero sample the
   *     result is exactly 0, so that a mute stays a mute.
   */
  public MirroredFilter(int count, IntFunction<Gain> response, double faint) {
    this.count = count;
    double[] period = impulseResponse(count, response);
    kept = lagsAbove(NEGLIGIBLE, period);
    core = lagsAbove(Math.max(NEGLIGIBLE, faint), period);
    correlation =
        new Correlation(
            Arrays.copyOfRange(period, count + kept.first, count + kept.last + 1), count);
  }

  /** The taps at lags from -count up to count. */
  private static double[] impulseResponse(int count, IntFunction<Gain> response) {
    int period = 2 * count;
    double[] spectrum = new double[2 * period];
    for (int k = 0; k <= count; k++) {
      Gain gain = response.apply(k);
      // A negative frequency gives the conjugate of a positive one, so twice the real part is both.
      double weight = gain.magnitude() * (k == 0 || k == count ? 1 : 2) / period;
      spectrum[2 * k] = weight * Math.cos(gain.phase());
      spectrum[2 * k + 1] = weight * Math.sin(gain.phase());
    }
    SerialFft.of(period).complexForward(spectrum);
    return IntStream.range(-count, count)
        .mapToDouble(lag -> spectrum[2 * Math.floorMod(lag, period)])
        .toArray();
  }

  private static Lags lagsAbove(double share, double[] period) {
    double floor = share * Arrays.stream(period).map(Math::abs).max().orElseThrow();
    var lags =
        IntStream.range(0, period.length)
            .filter(i -> Math.abs(period[i]) > floor)
            .map(i -> i - period.length / 2)
            .summaryStatistics();
    return new Lags(Math.min(0, lags.getMin()), Math.max(0, lags.getMax()));
  }

  /** How many samples are read on each side of an output sample. */
  public int reach() {
    return correlation.byFft() ? count : Math.max(-kept.first, kept.last);
  }

  /** The buffers for one thread. */
  public Worker newWorker() {
    return new Worker();
  }

  /** Applies the filter on one thread. */
  public final class Worker {
    private final double[] signal = correlation.newSignal();

    private Worker() {}

    /** Sets a span of the output, reading the trace within the filter's reach of it. */
    public void apply(float[] trace, Span span, float[] output) {
      Span computed = correlation.byFft() ? new Span(0, count) : span;
      int origin = computed.from() + kept.first;
      int end = origin + computed.length() + kept.count() - 1;
      Span inside = new Span(Math.max(0, origin), Math.min(count, end));
      for (int i = origin; i < inside.from(); i++) {
        signal[i - origin] = trace[mirrored(i)];
      }
      Precision.widen(trace, inside.from(), signal, inside.from() - origin, inside.length());
      for (int i = inside.to(); i < end; i++) {
        signal[i - origin] = trace[mirrored(i)];
      }
      correlation.apply(signal, computed.length());
      Precision.narrow(signal, span.from() - computed.from(), output, span.from(), span.length());
      keepMutes(trace, span, output);
    }

    /** Zeroes each sample whose core sees only zeros. One live sample clears a core's length. */
    private void keepMutes(float[] trace, Span span, float[] output) {
      int t = span.from();
      int searched = t + core.first;
      while (t < span.to()) {
        int live = t + core.last;
        while (live >= searched && trace[mirrored(live)] == 0) {
          live--;
        }
        boolean silent = live < searched;
        searched = t + core.last + 1;
        if (silent) {
          output[t++] = 0;
        } else {
          t = live + 1 - core.first;
        }
      }
    }

    /** No lag is longer than the trace, so one reflection is enough. */
    private int mirrored(int index) {
      return index < 0 ? -1 - index : index < count ? index : 2 * count - 1 - index;
    }
  }
}
