package org.spectrace.filters.pca;

import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Limits;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Filter;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.TracePlan;

/** Rebuilds each trace from the leading principal components of the traces around it. */
@ServiceProvider(service = Step.class)
public final class Pca implements Filter {
  static final String ID = "pca";

  private static final Parameter<Integer> TRACES =
      Parameter.whole("traces", "Traces", 2, 1001)
          .defaultFor(data -> data.cube() ? 7 : 31)
          .help(
              "The window's width. On a cube it is as many inlines by as many crosslines, and 7 by"
                  + " default. A wider window removes more noise, and needs flatter events.");
  private static final Parameter<Integer> COMPONENTS =
      Parameter.whole("components", "Components", 1, 100)
          .byDefault(1)
          .help("How many components to keep. More keep some dip, and more noise.");
  private static final Parameter<Double> GATE =
      Parameter.decimal("gate", "Time gate", 0, 1e6)
          .in(Unit.TIME)
          .limitedFor(
              data ->
                  new Range(Gates.FEWEST_SAMPLES * data.sampling().interval(), Double.MAX_VALUE))
          .help(
              "Work in tapered gates of about this length, which overlap by half. Without it, whole"
                  + " traces are compared.");
  static final Parameter<Boolean> STEER =
      Parameter.flag("steer", "Steer along dip")
          .help(
              "Flatten each window along the local dip first, and leave out what lies beyond a fault. Use it wherever events are not flat. It is slower.");
  private static final Declaration DECLARATION =
      Declaration.of(
              ID,
              "Principal Components",
              "Keeps what neighbouring traces share, to lift weak reflectors out of noise.")
          .inCategory("Weak horizons")
          .withParameters(TRACES, COMPONENTS, GATE, STEER);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public TracePlan plan(Setup setup) {
    Footprint footprint = new Footprint(setup.geometry(), setup.get(TRACES));
    int components = setup.get(COMPONENTS);
    if (components > footprint.nominalTraces()) {
      throw new InputException(
          "A window of "
              + footprint.nominalTraces()
              + " traces has no more components than that; lower "
              + COMPONENTS
              + " or raise "
              + TRACES
              + ".");
    }
    Limits.requireMemory(
        Components.bytes(footprint.rows() * footprint.columns(), components + 1),
        "This pca",
        "lower " + TRACES + " or " + COMPONENTS);
    Gates gates = gates(setup);
    if (setup.get(STEER)) {
      Steering steering = Steering.of(setup.sampling(), setup.surveyTraces(Steering.SURVEY_TRACES));
      checkMemory(footprint, gates, Flattener.floats(footprint, steering));
      return TracePlan.of(
          Reach.WHOLE_TRACE.withTraces(footprint.radius() + Flattener.halo(setup.geometry())),
          () -> new SlidingPca(footprint, gates, components, steering, setup::warn));
    }
    checkMemory(footprint, gates, 0);
    return TracePlan.of(
        Reach.samples(gates.longest() + Mute.SHORTEST).withTraces(footprint.radius()),
        () -> new SlidingPca(footprint, gates, components, null, setup::warn));
  }

  private static Gates gates(Setup setup) {
    Sampling sampling = setup.sampling();
    double length = setup.find(GATE).orElse(Double.POSITIVE_INFINITY);
    double shortest = Gates.FEWEST_SAMPLES * sampling.interval();
    if (length < shortest * (1 - 1e-9)) {
      throw new InputException(
          "A gate needs "
              + Gates.FEWEST_SAMPLES
              + " samples to tell signal from noise; raise "
              + GATE
              + " to at least "
              + Unit.TIME.format(shortest, sampling.domain())
              + ", or leave it out.");
    }
    return Gates.of(sampling.count(), length / sampling.interval());
  }

  /** A thread holds the window as it was read, and again in standardised gates. */
  private static void checkMemory(Footprint footprint, Gates gates, long forSteering) {
    long samples = gates.samples() + (long) gates.count() * gates.longest();
    long bytes = Float.BYTES * (samples * footprint.rows() * footprint.columns() + forSteering);
    if (bytes > Runtime.getRuntime().maxMemory() / 3) {
      throw new InputException(
          "A window this wide needs "
              + bytes / 1_000_000
              + " MB on each thread; lower "
              + TRACES
              + ", or raise -Xmx in SPECTRACE_JAVA_OPTS.");
    }
  }
}
