package org.spectrace.desktop.tracking.editing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.horizon.Tracker;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.step.Step;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.tracking.horizons.Horizons;

/** What a tab tracks, and how. It is kept in the study's settings. */
record TrackingSettings(Study study) {
  private static final String PREFIX = "tracking.";
  private static final String HORIZON = PREFIX + "horizon";

  /**
   * The horizon that is being edited, which a data set's tabs share; nothing if the next seed
   * starts a new one.
   */
  Optional<Horizon> horizon() {
    return study.data().studies().stream()
        .flatMap(tab -> tab.settings().get(HORIZON).stream())
        .findFirst()
        .flatMap(Horizons.of(study.data())::named);
  }

  /** Chooses a horizon by name; empty for a new one. */
  void setHorizon(String name) {
    study.data().studies().forEach(tab -> tab.settings().set(HORIZON, name));
  }

  /** An option's text; empty if it is not set. */
  String option(Parameter<?> option) {
    return study.settings().get(PREFIX + option.name()).orElse("");
  }

  void setOption(Parameter<?> option, String text) {
    study.settings().set(PREFIX + option.name(), text);
  }

  Map<String, String> options() {
    Map<String, String> options = new LinkedHashMap<>();
    Tracker.OPTIONS.forEach(option -> options.put(option.name(), option(option)));
    options.values().removeIf(String::isEmpty);
    return options;
  }

  Chain filters() {
    return new Chain(study.editor().callsOf(study.chain(), Step.Kind.FILTER));
  }

  /** The traces that are tracked, as part of a sentence. */
  String source() {
    return filters().calls().isEmpty()
        ? "the input"
        : "the traces filtered by " + study.editor().title(filters());
  }
}
