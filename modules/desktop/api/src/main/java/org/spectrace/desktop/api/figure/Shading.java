package org.spectrace.desktop.api.figure;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.engine.DeclaredOutput;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.step.Confidence;

/** Draws a result as its step declares: blank without an answer, and dimmed where unsure. */
public final class Shading {
  private Shading() {}

  /**
   * A result with its blanks, its dimming and the key to its colour bar. Without its guide it is
   * not dimmed.
   *
   * @param names the results of the same run, on the same grid
   * @param results gives one of those; only those that are needed are asked for
   */
  public static Section of(
      Section result, Collection<String> names, Function<String, Section> results, Steps steps) {
    DeclaredOutput declared = DeclaredOutput.named(result.output().name(), steps).orElse(null);
    if (declared == null) {
      return result;
    }
    List<String> ends = declared.ends();
    Confidence rule = declared.confidence().orElse(null);
    if (rule == null) {
      return result.withEnds(ends);
    }
    Section guide = declared.guide().filter(names::contains).map(results).orElse(null);
    Section answered = blanked(result, rule, guide).withEnds(ends);
    if (guide == null) {
      return answered;
    }
    if (rule.isSignal()) {
      double weak = SectionRaster.FULL_STRENGTH * guide.quantiles().at(Display.USUAL_CLIP / 100);
      return answered
          .fittedWhere((column, sample) -> guide.value(column, sample) >= weak / 2)
          .dimmedBy(guide);
    }
    Section main = names.contains(declared.main()) ? results.apply(declared.main()) : result;
    return answered.weightedBy(
        (column, sample) ->
            (float) rule.weight(main.value(column, sample), guide.value(column, sample)));
  }

  private static Section blanked(Section result, Confidence rule, @Nullable Section guide) {
    return result.blankWhere(
        (column, sample) ->
            rule.isBlank(
                result.value(column, sample),
                guide == null ? Float.NaN : guide.value(column, sample)));
  }
}
