package org.spectrace.attributes.instantaneousfrequency;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.signal.Arctangent;
import org.spectrace.core.step.Confidence;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Instantaneous;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.TraceAttribute;
import org.spectrace.core.step.TracePlan;

/**
 * How fast the analytic trace turns: the mean of the phase steps into and out of a sample. Each is
 * taken the short way round, so a tone reads true up to Nyquist and no value lies beyond it.
 */
@ServiceProvider(service = Step.class)
public final class InstantaneousFrequency implements TraceAttribute {
  private static final Declaration DECLARATION =
      Declaration.of(
              "instantaneous-frequency",
              "Instantaneous Frequency",
              "The rate of change of instantaneous phase; it spikes where events interfere.")
          .inCategory("Instantaneous")
          .withOutput(Unit.FREQUENCY, Output.Scale.LEVEL)
          .withConfidence(Confidence.signal("envelope"));

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public TracePlan plan(Setup setup) {
    double perDegree = setup.sampling().nyquist() / 180;
    return Instantaneous.plan(
        setup,
        Instantaneous.ROUNDING,
        (real, imaginary, stretch, values) -> {
          Arctangent.degrees(real, imaginary, stretch, values);
          differentiate(values, stretch, perDegree);
        });
  }

  /** Replaces phases by frequencies. The ends of the stretch have one step each to go by. */
  private static void differentiate(float[] values, Span stretch, double perDegree) {
    int last = stretch.to() - 1;
    double into = stretch.length() > 1 ? stepAfter(values, stretch.from()) : 0;
    for (int i = stretch.from(); i <= last; i++) {
      double out = i < last ? stepAfter(values, i) : into;
      values[i] = (float) (perDegree * (into + out) / 2);
      into = out;
    }
  }

  private static double stepAfter(float[] phases, int sample) {
    double step = phases[sample + 1] - phases[sample];
    return step > 180 ? step - 360 : step <= -180 ? step + 360 : step;
  }
}
