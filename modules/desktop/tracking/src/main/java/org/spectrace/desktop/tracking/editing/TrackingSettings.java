package org.spectrace.desktop.tracking.editing;

import java.util.LinkedHashMap;
import java.util.List;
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
  private static final String REACH = PREFIX + "reach";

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

  /** The horizon whose map the tab shows, or else the one being edited, or else the newest. */
  Optional<Horizon> horizonToRepair() {
    List<Horizon> all = Horizons.of(study.data()).all();
    return study
        .view()
        .horizon()
        .filter(all::contains)
        .or(this::horizon)
        .or(() -> all.stream().reduce((older, newer) -> newer));
  }

  /** The horizon that is being edited, or else a new one with no picks. */
  Horizon horizonOrNew() {
    return horizon()
        .orElseGet(
            () ->
                Horizon.of(
                    Horizons.of(study.data()).freeName("Horizon"),
                    study.data().volume().geometry(),
                    trace -> Double.NaN));
  }

  Draft draftOf(Horizon horizon) {
    return new Draft(
        horizon,
        Horizons.of(study.data()).manual(horizon.name()),
        study.data().volume(),
        filters(),
        study.editor().steps(),
        options());
  }

  CorrectionReach reach() {
    return CorrectionReach.named(study.settings().get(REACH).orElse(""));
  }

  void setReach(CorrectionReach reach) {
    study.settings().set(REACH, reach.name());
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
