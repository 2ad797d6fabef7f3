package org.spectrace.wells.tie;

import java.util.List;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;

/** The options of a tie, for the command and the desktop alike. */
public final class TieOptions {
  /** The window. */
  public static final Parameter<Range> TIME =
      Parameter.range("time", "Window", -1e6, 1e6)
          .in(Unit.TIME)
          .help("The times that are compared; without it, those that sonic and density share.");

  /** The wavelet. */
  public static final Parameter<Double> RICKER =
      Parameter.decimal("ricker", "Ricker", 1, 1e6)
          .in(Unit.FREQUENCY)
          .help("The wavelet's peak frequency; without it, one is fitted to the trace's spectrum.");

  /** The phase, if it is not searched. */
  public static final Parameter<Double> PHASE =
      Parameter.decimal("phase", "Phase", -360, 360)
          .in(Unit.DEGREES)
          .help("Holds the wavelet's phase; without it, the best is found.");

  /** The limit of the search. */
  public static final Parameter<Double> MAX_SHIFT =
      Parameter.decimal("max-shift", "Shift limit", 0, 500)
          .in(Unit.TIME)
          .defaultFor(data -> data.time(40))
          .help("How far the synthetic may move up or down.");

  /** Every option. */
  public static final List<Parameter<?>> ALL = List.of(TIME, RICKER, PHASE, MAX_SHIFT);

  private TieOptions() {}
}
