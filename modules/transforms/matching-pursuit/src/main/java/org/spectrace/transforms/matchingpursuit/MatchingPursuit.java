package org.spectrace.transforms.matchingpursuit;

import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.signal.StockwellFilters;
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

/**
 * Breaks a trace into atoms, and draws each as its own spectrum under its own envelope. What they
 * leave is added as its S-transform, so that a weak zone is blurred and not blank.
 */
@ServiceProvider(service = Step.class, position = 600)
public final class MatchingPursuit implements Transform {
  /** The families of atoms. */
  enum Family {
    MORLET,
    RICKER
  }

  static final Parameter<Family> ATOM =
      Parameter.choice("atom", "Atom", Family.class)
          .byDefault(Family.MORLET)
          .help("The shape of the atoms. Either takes any phase; a Morlet also adapts its width.");

  static final Parameter<Double> RESIDUAL =
      Parameter.decimal("residual", "Residual", 0.001, 99)
          .in(Unit.of("%"))
          .byDefault(1.0)
          .help(
              "The share of each trace's energy at which to stop. A smaller one sharpens weaker events and takes longer.");

  static final Parameter<Range> WIDTHS =
      Parameter.range("widths", "Morlet widths", 0.25, 10)
          .byDefault(new Range(0.3, 1))
          .help(
              "The least and greatest standard deviation of a Morlet atom, in periods. Longer atoms are sharper in frequency but less steady from trace to trace.");

  static final Parameter<Double> LOWEST =
      Parameter.decimal("lowest", "Lowest atom", 0, 1e9)
          .in(Unit.FREQUENCY)
          .defaultFor(data -> data.frequency(4))
          .help("The lowest frequency of an atom.");

  /** The least that the lowest atom may be, in cycles per sample. */
  private static final double FLOOR = 1.0 / 4000;

  private static final Declaration DECLARATION =
      Declaration.of(
              "matching-pursuit",
              "Matching Pursuit",
              "The spectra of Morlet or Ricker atoms, each fitted to an event.")
          .inCategory("Transforms")
          .withParameters(ATOM, RESIDUAL, WIDTHS, LOWEST);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public TransformPlan plan(TransformSetup setup) {
    AtomShape wavelet = wavelet(setup);
    Dictionary dictionary = new Dictionary(wavelet, lowest(setup, wavelet));
    double share = setup.get(RESIDUAL) / 100;
    StockwellFilters filters = new StockwellFilters(Dictionary.USUAL_WIDTH, setup.sampling());
    TransformPlan linear = LinearTransform.plan(setup, filters::taps, filters::derivative);
    return TransformPlan.of(
        Reach.WHOLE_TRACE, () -> new PursuitWorker(setup, dictionary, share, linear.newWorker()));
  }

  /**
   * An event lasts as long as its atoms at every frequency, so the time is that of the shortest
   * atom in the middle of the usual band. No window has blurred their spectra.
   */
  @Override
  public Resolution resolution(Setup setup, double frequency) {
    double usual = new DataShape(setup.sampling(), false).frequency(30);
    return new Resolution(1000 * wavelet(setup).nearestWidth(0, 0) / usual, 0);
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.PHASE, Capability.PHASE_SLOPE);
  }

  private static AtomShape wavelet(Setup setup) {
    Range widths = setup.get(WIDTHS);
    return switch (setup.get(ATOM)) {
      case MORLET -> new MorletWavelet(widths.from(), widths.to());
      case RICKER -> new RickerWavelet();
    };
  }

  /** In cycles per sample. */
  private static double lowest(Setup setup, AtomShape wavelet) {
    Sampling sampling = setup.sampling();
    double rate = 2 * sampling.nyquist();
    double lowest = setup.get(LOWEST);
    if (lowest < FLOOR * rate || lowest / rate > wavelet.highest()) {
      throw new InputException(
          "matching-pursuit "
              + LOWEST
              + " "
              + Numbers.brief(lowest)
              + " does not suit the sampling; choose from "
              + Numbers.brief(FLOOR * rate)
              + " to "
              + Unit.FREQUENCY.format(wavelet.highest() * rate, sampling.domain())
              + ".");
    }
    return lowest / rate;
  }
}
