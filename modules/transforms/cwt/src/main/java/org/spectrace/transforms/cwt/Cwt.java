package org.spectrace.transforms.cwt;

import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.InputException;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.step.Capability;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.LinearTransform;
import org.spectrace.core.step.Resolution;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.Transform;
import org.spectrace.core.step.TransformPlan;
import org.spectrace.core.step.TransformSetup;

/**
 * The continuous wavelet transform with the modified Morlet wavelet e^(iω₀t) e^(−(ct)²/2), at the
 * scale ω₀/2πf for each frequency f.
 *
 * <p>The wavelets are applied directly. Most are short, and unlike an FFT that gives exact zeros in
 * silence and costs a crop only its own samples.
 */
@ServiceProvider(service = Step.class, position = 400)
public final class Cwt implements Transform {
  static final Parameter<Double> OMEGA0 =
      Parameter.decimal("omega0", "Omega 0", 1, 1000)
          .byDefault(6.0)
          .help(
              "The wavelet's angular frequency at scale 1. A larger one is sharper in frequency, a smaller one in time.");

  static final Parameter<Double> WIDTH_FACTOR =
      Parameter.decimal("width-factor", "Width factor", 0.01, 100)
          .byDefault(1.0)
          .help("1 is the plain Morlet. A larger factor gives a shorter wavelet and a wider band.");

  /** Below this ω₀/c the wavelet hardly oscillates: it passes over 60% at 0 Hz. */
  private static final double LEAST_SHARPNESS = 1;

  private static final Declaration DECLARATION =
      Declaration.of(
              "cwt",
              "Continuous Wavelet Transform",
              "Morlet wavelets, long at low frequencies and short at high ones.")
          .inCategory("Transforms")
          .withParameters(OMEGA0, WIDTH_FACTOR);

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
    Morlet morlet = new Morlet(sharpness(setup), setup.sampling());
    return LinearTransform.plan(setup, morlet::taps, morlet::derivative);
  }

  @Override
  public Resolution resolution(Setup setup, double frequency) {
    return frequency == 0
        ? Resolution.SHARP
        : Resolution.ofGaussian(1000 * sharpness(setup) / (2 * Math.PI * frequency));
  }

  private static double sharpness(Setup setup) {
    double sharpness = setup.get(OMEGA0) / setup.get(WIDTH_FACTOR);
    if (sharpness < LEAST_SHARPNESS) {
      throw new InputException(
          "cwt "
              + WIDTH_FACTOR
              + " is above "
              + OMEGA0
              + ", so the wavelet would not oscillate; lower it, best to a third of "
              + OMEGA0
              + " or less.");
    }
    return sharpness;
  }
}
