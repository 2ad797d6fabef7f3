package org.spectrace.core.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Series;

/** A step that spreads a trace over time and frequency. */
public non-sealed interface Transform extends Step {
  /** The frequencies that attributes see unless they name their own. Every transform has it. */
  Parameter<Series> FREQUENCIES =
      Parameter.series("freqs", "Frequencies", 0, 1e9)
          .in(Unit.FREQUENCY)
          .defaultFor(Transform::usualFrequencies)
          .help("The frequencies to evaluate: a range such as 5:80:1, or a list.");

  /** Spectral balancing. Every transform has it, and the engine carries it out. */
  Parameter<Boolean> BALANCE =
      Parameter.flag("balance", "Balance spectrum")
          .help("Takes the wavelet's colour out, with one operator for the survey.");

  /** The limit of the balancing's gain. */
  Parameter<Double> PREWHITENING =
      Parameter.decimal("prewhitening", "Prewhitening", 0.001, 100)
          .in(Unit.of("%"))
          .help("Balancing flattens down to this share of the peak power; without it, 0.2%.");

  /** Plans to evaluate exactly {@link TransformSetup#frequencies}. */
  TransformPlan plan(TransformSetup setup);

  /** What its planes can hold beyond energy. */
  default Set<Capability> capabilities() {
    return Set.of();
  }

  /** How much the transform blurs a signal at a frequency, for attributes that correct for it. */
  default Resolution resolution(Setup setup, double frequency) {
    return Resolution.SHARP;
  }

  @Override
  default Kind kind() {
    return Kind.TRANSFORM;
  }

  @Override
  default List<Parameter<?>> parameters() {
    List<Parameter<?>> all = new ArrayList<>(declaration().parameters());
    all.addAll(List.of(FREQUENCIES, BALANCE, PREWHITENING));
    return List.copyOf(all);
  }

  private static Series usualFrequencies(DataShape data) {
    double top = data.frequency(120) <= 0.6 * data.sampling().nyquist() ? 120 : 80;
    return Series.range(data.frequency(5), data.frequency(top), data.frequency(1));
  }
}
