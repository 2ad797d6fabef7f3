package org.spectrace.batch.command;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.spectrace.core.engine.DeclaredOutput;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.step.Confidence;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.figure.Shading;

/** Blanks and dims a stored result as the desktop does, from the other results of its run. */
final class Dimming {
  private Dimming() {}

  /**
   * The picture as its step declares it.
   *
   * @param others gives a result of the same run by its name, if it was stored
   * @param wanted whether it is to be dimmed, so that a missing guide is worth a warning
   */
  static Picture of(
      Picture picture,
      Function<String, Optional<Section>> others,
      boolean wanted,
      Terminal terminal) {
    Steps steps = Steps.installed();
    Section shown = picture.section();
    DeclaredOutput declared = DeclaredOutput.named(shown.output().name(), steps).orElse(null);
    if (declared == null) {
      return picture;
    }
    Map<String, Section> found = new HashMap<>(Map.of(shown.output().name(), shown));
    for (String name : declared.sources()) {
      if (!found.containsKey(name)) {
        others
            .apply(name)
            .filter(other -> other.across().equals(shown.across()))
            .filter(other -> other.down().equals(shown.down()))
            .ifPresent(other -> found.put(name, other));
      }
    }
    if (wanted
        && declared
            .confidence()
            .filter(rule -> rule.kind() == Confidence.Guide.SILENCE)
            .isEmpty()) {
      declared
          .guide()
          .filter(guide -> !found.containsKey(guide))
          .ifPresent(guide -> terminal.warn(List.of(missing(picture, guide, declared))));
    }
    Section shaded =
        Shading.of(shown, found.keySet(), name -> Objects.requireNonNull(found.get(name)), steps);
    return picture.showing(shaded);
  }

  private static String missing(Picture picture, String guide, DeclaredOutput declared) {
    Confidence rule = declared.confidence().orElseThrow();
    return picture.source()
        + " is not dimmed, because "
        + guide
        + " of the same run is not with it; "
        + (rule.kind() == Confidence.Guide.SIGNAL
            ? "add " + rule.guide().orElseThrow() + " to the chain."
            : "keep a run's outputs together, under their own names.");
  }
}
