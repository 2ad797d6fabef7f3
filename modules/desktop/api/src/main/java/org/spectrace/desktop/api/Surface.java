package org.spectrace.desktop.api;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;

/** What a map is taken along. Equal surfaces give the same map. */
public sealed interface Surface {
  /**
   * Where each trace is read. This visits every trace's pick.
   *
   * @throws org.spectrace.core.model.InputException if the options do not go together
   */
  Extraction extraction(Volume volume);

  /** The time or depth at which a click on the map picks a trace, or NaN. */
  double timeAt(int trace);

  /** A few words for a heading, such as "1204 ms" or "Seabed +8 ms". */
  String title(Domain domain);

  /**
   * A time or depth slice.
   *
   * @param time in ms or m
   */
  record Flat(double time) implements Surface {
    @Override
    public Extraction extraction(Volume volume) {
      return Extraction.on(Horizon.flat(volume, time));
    }

    @Override
    public double timeAt(int trace) {
      return time;
    }

    @Override
    public String title(Domain domain) {
      return Unit.TIME.format(time, domain);
    }
  }

  /**
   * A horizon, a window about it, or the interval down to a base.
   *
   * @param horizon the horizon, or the top of the interval
   * @param base the base of the interval
   * @param options text by the name of one of {@link Extraction#OPTIONS}
   * @param timeFirst whether the horizon's own time stands in place of the input's amplitude
   */
  record Along(
      Horizon horizon, Optional<Horizon> base, Map<String, String> options, boolean timeFirst)
      implements Surface {
    /** Copies the options. */
    public Along {
      options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    /** How far the horizon is moved down, in ms or m. */
    public double shift() {
      return Numbers.parse(options.getOrDefault(Extraction.SHIFT.name(), "")).orElse(0);
    }

    @Override
    public Extraction extraction(Volume volume) {
      return FieldTitles.of(Extraction.OPTIONS).during(() -> Extraction.of(horizon, base, options));
    }

    @Override
    public double timeAt(int trace) {
      double fraction =
          Numbers.parse(options.getOrDefault(Extraction.STRATAL.name(), "")).orElse(0);
      double below =
          base.isPresent() && fraction > 0
              ? fraction * (base.get().time(trace) - horizon.time(trace))
              : 0;
      return horizon.time(trace) + below + shift();
    }

    @Override
    public String title(Domain domain) {
      return horizon.name()
          + base.map(lower -> " to " + lower.name()).orElse("")
          + (shift() == 0 ? "" : (shift() > 0 ? " +" : " ") + Unit.TIME.format(shift(), domain));
    }
  }
}
