package org.spectrace.core.horizon;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Layer;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Series;
import org.spectrace.core.parameter.Values;

/**
 * Where along each trace a map takes its values: on a horizon, in a window about it, over the
 * interval down to a second horizon, or on stratal slices through that interval.
 */
public final class Extraction {
  /** Moves the horizon, and its base with it. */
  public static final Parameter<Double> SHIFT =
      Parameter.decimal("horizon-shift", "Shift", -1e6, 1e6)
          .in(Unit.TIME)
          .byDefault(0.0)
          .help("Move the horizon down by this much.");

  /** A window about the horizon. */
  public static final Parameter<Range> WINDOW =
      Parameter.range("horizon-window", "Window", -1e6, 1e6)
          .in(Unit.TIME)
          .help("Take a statistic from FROM to TO below the horizon, as in -12:12.");

  /** What is taken of a window or an interval. */
  public static final Parameter<Statistic> STATISTIC =
      Parameter.choice("statistic", "Statistic", Statistic.class)
          .byDefault(Statistic.MEAN)
          .help("What to take of a window, or of the interval between two horizons.");

  /** Slices in proportion between two horizons. */
  public static final Parameter<Series> STRATAL =
      Parameter.series("stratal", "Stratal slices", 0, 1)
          .help(
              "Slice at these fractions of the way from the horizon to its base, as in 0:1:0.25.");

  /** All of the above, for commands and panels. */
  public static final List<Parameter<?>> OPTIONS = List.of(SHIFT, WINDOW, STATISTIC, STRATAL);

  /**
   * One way to take a value from each output.
   *
   * @param suffix added to the outputs' names, if there are several cuts
   * @param statistic what to take from top to base; without one, the two are the same
   */
  record Cut(String suffix, Layer layer, Optional<Statistic> statistic) {}

  private final Horizon surface;
  private final List<Cut> cuts;
  private final @Nullable Layer interval;

  private Extraction(Horizon surface, List<Cut> cuts, @Nullable Layer interval) {
    this.surface = surface;
    this.cuts = cuts;
    this.interval = interval;
  }

  /** The values on a horizon itself. */
  public static Extraction on(Horizon horizon) {
    return of(horizon, Optional.empty(), Map.of());
  }

  /**
   * An extraction as a user states it.
   *
   * @param options text by the name of one of {@link #OPTIONS}
   * @throws InputException if they do not go together
   */
  public static Extraction of(
      Horizon horizon, Optional<Horizon> base, Map<String, String> options) {
    Values values = Values.of(OPTIONS, options);
    Optional<Range> window = values.find(WINDOW);
    Optional<Series> stratal = values.find(STRATAL);
    Optional<Statistic> statistic = Optional.of(values.get(STATISTIC));
    boolean overInterval = window.isPresent() || (base.isPresent() && stratal.isEmpty());
    if (options.containsKey(STATISTIC.name()) && !overInterval) {
      throw new InputException(
          STATISTIC
              + " needs an interval; give "
              + WINDOW
              + ", or a base horizon without "
              + STRATAL
              + ".");
    }
    Horizon top = shifted(horizon, values.get(SHIFT));
    if (base.isEmpty()) {
      if (stratal.isPresent()) {
        throw new InputException(
            STRATAL + " slices between two horizons; give a base horizon too.");
      }
      return new Extraction(top, List.of(about("", top, window, statistic)), null);
    }
    Layer layer = new Layer(top, shifted(base.get(), values.get(SHIFT)));
    if (top.picked().noneMatch(layer::has)) {
      throw new InputException(
          base.get().name()
              + " is nowhere below "
              + horizon.name()
              + " on the same trace; swap them, or choose another base.");
    }
    if (stratal.isPresent()) {
      double[] fractions = stratal.get().values();
      List<Cut> slices =
          Arrays.stream(fractions)
              .mapToObj(
                  at ->
                      about(
                          fractions.length == 1 ? "" : Numbers.brief(at),
                          between(layer, at),
                          window,
                          statistic))
              .toList();
      return new Extraction(between(layer, fractions.length == 1 ? fractions[0] : 0), slices, null);
    }
    if (window.isPresent()) {
      throw new InputException(WINDOW + " and a base horizon both set the interval; give one.");
    }
    return new Extraction(between(layer, 0), List.of(new Cut("", layer, statistic)), layer);
  }

  private static Cut about(
      String suffix, Horizon level, Optional<Range> window, Optional<Statistic> statistic) {
    return window
        .map(
            range ->
                new Cut(
                    suffix,
                    new Layer(shifted(level, range.from()), shifted(level, range.to())),
                    statistic))
        .orElseGet(() -> new Cut(suffix, new Layer(level, level), Optional.empty()));
  }

  private static Horizon shifted(Horizon horizon, double shift) {
    return shift == 0
        ? horizon
        : Horizon.of(horizon.name(), horizon.geometry(), trace -> horizon.time(trace) + shift);
  }

  private static Horizon between(Layer layer, double fraction) {
    Horizon top = layer.top();
    return Horizon.of(
        top.name(),
        top.geometry(),
        trace ->
            layer.has(trace) ? top.time(trace) + fraction * layer.thickness(trace) : Double.NaN);
  }

  /** The times that a map is labelled with: the shifted horizon, or the one stratal slice. */
  public Horizon surface() {
    return surface;
  }

  List<Cut> cuts() {
    return cuts;
  }

  /** The window or the interval that the first cut covers, if it has any height. */
  public Optional<Layer> zone() {
    return cuts.get(0).statistic().map(any -> cuts.get(0).layer());
  }

  /** The interval between two horizons, if a statistic of it is wanted. */
  Optional<Layer> interval() {
    return Optional.ofNullable(interval);
  }
}
