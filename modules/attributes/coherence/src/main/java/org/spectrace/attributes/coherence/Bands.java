package org.spectrace.attributes.coherence;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spectrace.core.model.Span;
import org.spectrace.core.signal.AnalyticTrace;
import org.spectrace.core.signal.MeanSpectrum;
import org.spectrace.core.signal.Silence;
import org.spectrace.core.step.Plane;
import org.spectrace.core.step.SpectralSetup;
import org.spectrace.core.step.TraceWorker;

/** The complex signals that are compared: two channels, real and imaginary, for each band. */
final class Bands {
  private static final int MOST = 6;
  private static final int SURVEY_TRACES = 64;

  /** Of the peak amplitude. Balancing weaker frequencies would mostly raise noise. */
  private static final double WEAKEST = 0.3;

  private Bands() {}

  /** Gives the analytic trace as the only band. It stays silent in a mute. */
  static Supplier<TraceWorker> analytic(int samples) {
    AnalyticTrace design = new AnalyticTrace(samples);
    return () -> {
      AnalyticTrace.Worker hilbert = design.newWorker();
      float[] quadrature = new float[samples];
      return (input, span, channels) -> {
        float[] trace = input.trace();
        hilbert.quadrature(trace, quadrature);
        System.arraycopy(trace, span.from(), channels[0], span.from(), span.length());
        Arrays.fill(channels[1], span.from(), span.to(), 0);
        for (Span live : Silence.liveStretches(trace, samples, 0)) {
          System.arraycopy(quadrature, live.from(), channels[1], live.from(), live.length());
        }
      };
    };
  }

  /** All of a few frequencies. Of more, an even spread of those at which the survey has signal. */
  static double[] choose(SpectralSetup setup) {
    double[] all = setup.frequencies();
    if (all.length <= MOST) {
      return all;
    }
    MeanSpectrum spectrum =
        MeanSpectrum.of(
            setup.sampling(), setup.surveyTraces(SURVEY_TRACES).toArray(float[][]::new));
    DoubleUnaryOperator amplitude =
        frequency -> spectrum.amplitude((int) Math.round(frequency / spectrum.frequency(1)));
    double least = WEAKEST * Arrays.stream(all).map(amplitude).max().orElseThrow();
    double[] strong = Arrays.stream(all).filter(f -> amplitude.applyAsDouble(f) >= least).toArray();
    return IntStream.range(0, MOST)
        .mapToDouble(band -> strong[(2 * band + 1) * strong.length / (2 * MOST)])
        .distinct()
        .toArray();
  }

  /** Gives each row of a plane as a band. */
  static void copy(Plane plane, Span span, float[][] channels) {
    for (int row = 0; row < plane.rows(); row++) {
      plane.complex(row, span, channels[2 * row], channels[2 * row + 1]);
    }
  }
}
