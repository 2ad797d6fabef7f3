package org.spectrace.transforms.stft;

import java.util.Arrays;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.signal.FourierEnergy;
import org.spectrace.core.signal.Taper;
import org.spectrace.core.signal.Taps;
import org.spectrace.core.step.Capability;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.LinearTransform;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.Resolution;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.Transform;
import org.spectrace.core.step.TransformPlan;
import org.spectrace.core.step.TransformSetup;

/** W(f,t) = (2/Σm) Σ m(n) d(t + nΔt) e^(−i2πf nΔt), for a taper m on n = −N…N. */
@ServiceProvider(service = Step.class, position = 100)
public final class Stft implements Transform {
  static final Parameter<Double> WINDOW =
      Parameter.decimal("window", "Window", 0, 1e6)
          .in(Unit.TIME)
          .limitedFor(data -> Taper.lengths(data.sampling()))
          .defaultFor(data -> data.time(128))
          .help(
              "Length of the window. A longer one is sharper in frequency, a shorter one in time.");

  static final Parameter<Taper> TAPER =
      Parameter.choice("taper", "Taper", Taper.class)
          .byDefault(Taper.HANN)
          .help("Shape of the window.");

  private static final Declaration DECLARATION =
      Declaration.of(
              "stft",
              "Short-Time Fourier Transform",
              "The spectrum of a tapered window that slides down the trace.")
          .inCategory("Transforms")
          .withParameters(WINDOW, TAPER);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.PHASE, Capability.PHASE_SLOPE);
  }

  @Override
  public TransformPlan plan(TransformSetup setup) {
    Sampling sampling = setup.sampling();
    double[] window = halfWindow(setup);
    if (setup.needs().isEmpty()) {
      double[] radians =
          Arrays.stream(setup.frequencies()).map(sampling::radiansPerSample).toArray();
      FourierEnergy energy = new FourierEnergy(window, radians);
      return TransformPlan.of(
          Reach.samples(energy.reach()), () -> new EnergyWorker(energy.newWorker()));
    }
    DoubleFunction<Taps> filter =
        frequency -> Taps.fourier(window, sampling.radiansPerSample(frequency));
    return LinearTransform.plan(
        setup, filter, frequency -> filter.apply(frequency).timeWeighted(sampling));
  }

  /**
   * The second moments of the window and of its spectrum; the latter is its curvature at the
   * centre.
   */
  @Override
  public Resolution resolution(Setup setup, double frequency) {
    double[] window = halfWindow(setup);
    double weight = window[0];
    double moment = 0;
    for (int lag = 1; lag < window.length; lag++) {
      weight += 2 * window[lag];
      moment += 2 * window[lag] * lag * lag;
    }
    // A window of one sample still spreads over that sample's interval.
    double samples = Math.sqrt(Math.max(moment / weight, 1.0 / 12));
    double radians = Math.sqrt(2 * (1 - window[1] / window[0]));
    Sampling sampling = setup.sampling();
    return new Resolution(samples * sampling.interval(), radians / sampling.radiansPerSample(1));
  }

  private static double[] halfWindow(Setup setup) {
    return setup
        .get(TAPER)
        .half(Taper.halfLength("stft " + WINDOW, setup.get(WINDOW), setup.sampling()));
  }
}
