package org.spectrace.attributes.absorption;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.MapAttribute;
import org.spectrace.core.step.MapPlan;
import org.spectrace.core.step.MapSetup;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Step;

/** Maps the t* of a zone, from the ratio of the mean spectra below and above it. */
@ServiceProvider(service = Step.class)
public final class Absorption implements MapAttribute {
  static final String ID = "absorption";

  static final Parameter<Double> REACH =
      Parameter.decimal("reach", "Reach", 0, 1e6)
          .in(Unit.TIME)
          .defaultFor(data -> data.time(1200))
          .help(
              "How far above and below the zone spectra are averaged; the nearest count most. Shorten it to leave out another absorber.");

  static final Parameter<Double> SMOOTHING =
      Parameter.decimal("smoothing", "Smoothing", 0, 100)
          .in(Unit.of("traces"))
          .defaultFor(data -> data.cube() ? 4.0 : 8.0)
          .help(
              "The standard deviation of the Gaussian that averages spectra across traces. Keep it below a quarter of the target's width.");

  static final Parameter<Range> BAND =
      Parameter.range("band", "Band", 0, 1e9)
          .in(Unit.FREQUENCY)
          .help(
              "The frequencies to fit, as FROM:TO. Without it, those at which neighbouring traces agree.");

  private static final Declaration DECLARATION =
      Declaration.of(
              ID,
              "Absorption",
              "The extra t* of a zone about a horizon or between two, relative to its typical value, and how sure that is.")
          .inCategory("Gas")
          .withParameters(REACH, SMOOTHING, BAND)
          .withOutput(Unit.TIME, Output.Scale.SIGNED)
          .withOutput("uncertainty", "Absorption Uncertainty", Unit.TIME, Output.Scale.MAGNITUDE);

  /** A horizon that spans fewer standard deviations of the smoothing has no background. */
  private static final double FEWEST_SMOOTHINGS = 10;

  private final Consumer<LossMap> listener;

  /** The step as it is installed. */
  public Absorption() {
    this(map -> {});
  }

  /** The step for a viewer, which also wants the spectra behind the map. */
  Absorption(Consumer<LossMap> listener) {
    this.listener = listener;
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public MapPlan planMap(MapSetup setup) {
    Windows windows = Windows.of(setup);
    Optional<Range> wanted = setup.find(BAND);
    wanted.ifPresent(range -> Band.check(range, windows));
    double smoothing = setup.get(SMOOTHING);
    warnIfShort(setup, windows.traces(), smoothing);
    return MapPlan.of(
        input -> {
          Band band = Band.choose(Pilot.read(windows, input), wanted, setup::warn);
          LossMap map =
              new LossMap(windows, band, MeanSpectra.read(windows, band, smoothing, input));
          listener.accept(map);
          return new float[][] {map.losses(), map.uncertainties()};
        });
  }

  private static void warnIfShort(MapSetup setup, int[] traces, double smoothing) {
    var rows = Arrays.stream(traces).map(setup.geometry()::row).summaryStatistics();
    var columns = Arrays.stream(traces).map(setup.geometry()::column).summaryStatistics();
    int extent = 1 + Math.max(rows.getMax() - rows.getMin(), columns.getMax() - columns.getMin());
    if (extent < FEWEST_SMOOTHINGS * Math.max(1, smoothing)) {
      setup.warn(
          "absorption compares traces along the horizon, which is too short to show a typical value and its scatter; extend it or lower "
              + SMOOTHING
              + ".");
    }
  }
}
