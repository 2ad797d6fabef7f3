package org.spectrace.transforms.wvd;

import java.util.Arrays;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Limits;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.signal.AnalyticTrace;
import org.spectrace.core.signal.RowMixer;
import org.spectrace.core.signal.Smoother;
import org.spectrace.core.signal.Taper;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.Resolution;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.Transform;
import org.spectrace.core.step.TransformPlan;
import org.spectrace.core.step.TransformSetup;

/**
 * W(f,t) = (1/Σh) Σ h(n) z(t + nΔt) z*(t − nΔt) e^(−i4πf nΔt) for the analytic trace z, optionally
 * averaged over time. The lag window h is a Hann taper, or else flat and as long as the trace.
 */
@ServiceProvider(service = Step.class, position = 250)
public final class Wvd implements Transform {
  static final Parameter<Double> LAG_WINDOW =
      Parameter.decimal("lag-window", "Lag window", 0, 1e6)
          .in(Unit.TIME)
          .limitedFor(data -> Taper.lengths(data.sampling()))
          .help(
              "Length of trace around each sample that is compared with itself, under a Hann taper. It removes cross terms between events at different times; without it, the whole trace.");

  static final Parameter<Double> TIME_WINDOW =
      Parameter.decimal("time-window", "Time window", 0, 1e6)
          .in(Unit.TIME)
          .limitedFor(data -> Taper.lengths(data.sampling()))
          .help(
              "Length of a Hann average over time. It removes cross terms between different frequencies; without it, no average.");

  /** Without a lag window, the work grows as the square of the trace's length. */
  private static final int LONGEST_PLAIN_TRACE = 65_536;

  private static final Declaration DECLARATION =
      Declaration.of(
              "wvd",
              "Wigner-Ville Distribution",
              "The sharpest time-frequency energy, with cross terms that its two windows trade for blur.")
          .inCategory("Transforms")
          .withParameters(LAG_WINDOW, TIME_WINDOW);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public TransformPlan plan(TransformSetup setup) {
    Sampling sampling = setup.sampling();
    double[] window = hann(setup, LAG_WINDOW).orElseGet(() -> flat(sampling.count()));
    double total = 2 * Arrays.stream(window).sum() - window[0];
    int lags = Math.min(window.length, (sampling.count() + 1) / 2);
    double[] frequencies = setup.frequencies();
    if (2L * lags * frequencies.length > Limits.BANK_TAPS) {
      throw new InputException(
          "Frequencies times the samples that wvd compares come to more than the limit of "
              + Limits.BANK_TAPS
              + "; ask for fewer frequencies or a shorter "
              + LAG_WINDOW
              + ".");
    }
    RowMixer fourier =
        new RowMixer(
            frequencies.length,
            row -> {
              // Lags n and −n are conjugates, so together they give twice the real part.
              double radians = 2 * sampling.radiansPerSample(frequencies[row]);
              double[] weights = new double[2 * lags];
              for (int lag = 0; lag < lags; lag++) {
                double weight = (lag == 0 ? 1 : 2) * window[lag] / total;
                weights[2 * lag] = weight * Math.cos(radians * lag);
                weights[2 * lag + 1] = weight * Math.sin(radians * lag);
              }
              return weights;
            });
    Smoother smoother = new Smoother(hann(setup, TIME_WINDOW).orElse(new double[] {1}));
    Limits.requireMemory(
        2.0 * Float.BYTES * smoother.reach() * frequencies.length,
        "This wvd",
        "ask for fewer frequencies or a shorter " + TIME_WINDOW);
    AnalyticTrace analytic = new AnalyticTrace(sampling.count());
    return TransformPlan.of(
            Reach.WHOLE_TRACE,
            () ->
                new WvdWorker(
                    new LagProducts(analytic, sampling.count(), lags),
                    fourier,
                    smoother,
                    frequencies.length))
        .inBlocksOf(Math.max(512, 16 * smoother.reach()));
  }

  /** Each window blurs the energy along one axis; the amplitude's blur is √2 times as wide. */
  @Override
  public Resolution resolution(Setup setup, double frequency) {
    double hannSigmaPerLength = Math.sqrt(1.0 / 12 - 1 / (2 * Math.PI * Math.PI));
    double time = setup.find(TIME_WINDOW).orElse(0.0) * hannSigmaPerLength;
    double spread =
        setup
            .find(LAG_WINDOW)
            .map(length -> 1000 / (4 * Math.PI * length * hannSigmaPerLength))
            .orElse(0.0);
    return new Resolution(Math.sqrt(2) * time, Math.sqrt(2) * spread);
  }

  private static Optional<double[]> hann(Setup setup, Parameter<Double> option) {
    return setup
        .find(option)
        .map(
            length -> Taper.HANN.half(Taper.halfLength("wvd " + option, length, setup.sampling())));
  }

  private static double[] flat(int count) {
    if (count > LONGEST_PLAIN_TRACE) {
      throw new InputException(
          "Traces of more than "
              + LONGEST_PLAIN_TRACE
              + " samples are too long for the plain wvd; give a "
              + LAG_WINDOW
              + ".");
    }
    double[] window = new double[(count + 1) / 2];
    Arrays.fill(window, 1);
    return window;
  }
}
