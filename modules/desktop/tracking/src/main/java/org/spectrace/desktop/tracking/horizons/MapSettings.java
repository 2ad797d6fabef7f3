package org.spectrace.desktop.tracking.horizons;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.model.Study;

/** Where a tab's map on a horizon takes its values. It is kept in the study's settings. */
record MapSettings(Study study) {
  private static final String PREFIX = "view.";
  private static final String HORIZON = "view.horizon";
  private static final String BASE = "view.base";
  private static final String TIME_FIRST = "view.time-first";

  Surface along(Horizon top) {
    Map<String, String> options = new LinkedHashMap<>();
    for (Parameter<?> option : Extraction.OPTIONS) {
      if (applies(option) && !option(option).isEmpty()) {
        options.put(option.name(), option(option));
      }
    }
    return new Surface.Along(top, base(), options, timeFirst());
  }

  Optional<Horizon> horizon() {
    return horizonIn(HORIZON);
  }

  /** The base of the interval beneath the horizon. */
  Optional<Horizon> base() {
    return horizon().flatMap(top -> horizonIn(BASE).filter(base -> base != top));
  }

  /** Sets the base by its name; empty for none. */
  void setBase(String name) {
    study.settings().set(BASE, name);
  }

  /** Whether an option has a meaning beside the others. One that has none is kept but not used. */
  boolean applies(Parameter<?> option) {
    if (option == Extraction.STRATAL) {
      return base().isPresent();
    }
    boolean wholeInterval = base().isPresent() && option(Extraction.STRATAL).isEmpty();
    if (option == Extraction.STATISTIC) {
      return wholeInterval || !option(Extraction.WINDOW).isEmpty();
    }
    return option != Extraction.WINDOW || !wholeInterval;
  }

  /** An option's text; empty if it is not set. */
  String option(Parameter<?> option) {
    return study.settings().get(PREFIX + option.name()).orElse("");
  }

  void setOption(Parameter<?> option, String text) {
    study.settings().set(PREFIX + option.name(), text);
  }

  /** Whether the horizon's own time is shown in place of the input's amplitude. */
  boolean timeFirst() {
    return study.settings().get(TIME_FIRST).equals(Optional.of("true"));
  }

  void setTimeFirst(boolean first) {
    study.settings().set(TIME_FIRST, first ? "true" : "");
  }

  void rename(String old, String name) {
    for (String key : List.of(HORIZON, BASE)) {
      if (study.settings().get(key).equals(Optional.of(old))) {
        study.settings().set(key, name);
      }
    }
    if (study.view().datum().equals(Optional.of(HorizonMaps.placeOf(old)))) {
      study.view().setDatum(Optional.of(HorizonMaps.placeOf(name)));
    }
  }

  private Optional<Horizon> horizonIn(String key) {
    return study.settings().get(key).flatMap(Horizons.of(study.data())::named);
  }
}
