package ${package};

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.SpectralPlan;
import org.spectrace.core.step.SpectralSetup;
import org.spectrace.core.step.Step;

@ServiceProvider(service = Step.class)
public final class ${className} implements SpectralAttribute {
  private static final Parameter<Double> CUTOFF =
      Parameter.decimal("cutoff", "Cutoff", 0, 1e9)
          .in(Unit.FREQUENCY)
          .defaultFor(data -> data.frequency(25))
          .help("Energy up to this frequency counts as low.");

  @Override
  public Declaration declaration() {
    return Declaration.of("${artifactId}", "${title}", "The share of energy at low frequencies.")
        .withParameters(CUTOFF)
        .withOutput(Unit.of("%"), Output.Scale.MAGNITUDE);
  }

  @Override
  public SpectralPlan plan(SpectralSetup setup) {
    double cutoff = setup.get(CUTOFF);
    return SpectralPlan.of(setup.frequencies(), () -> (plane, span, outputs) -> {
      for (int sample = span.from(); sample < span.to(); sample++) {
        double low = 0;
        double all = 0;
        for (int row = 0; row < plane.rows(); row++) {
          double energy = Math.max(0, plane.energy(row, sample));
          low += plane.frequency(row) <= cutoff ? energy : 0;
          all += energy;
        }
        outputs[0][sample] = all == 0 ? 0 : (float) (100 * low / all);
      }
    });
  }
}
