package org.spectrace.desktop.api.figure;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.engine.DeclaredOutput;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.step.Confidence;
import org.spectrace.core.step.Output;

/** Draws a result as its step declares: blank without an answer, and dimmed where unsure. */
public final class Shading {
  /** How far beyond the quartiles an outlier lies, in ranges between them. */
  private static final double FENCE = 1.5;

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
    boolean level = DeclaredOutput.isBlankAtZero(result.output(), steps);
    List<String> ends = declared.ends();
    Confidence rule = declared.confidence().orElse(null);
    if (rule == null) {
      Section plain = declared.marksEdges() ? result.inGrey() : result;
      return (level ? plain.blankWhere((x, y) -> result.value(x, y) == 0) : plain).withEnds(ends);
    }
    Section guide = declared.guide().filter(names::contains).map(results).orElse(null);
    Section answered = blanked(result, level ? rule.andNonzero() : rule, guide).withEnds(ends);
    if (guide == null || rule.kind() == Confidence.Guide.SILENCE) {
      return answered;
    }
    Section main = names.contains(declared.main()) ? results.apply(declared.main()) : result;
    Section.Field weight =
        (column, sample) ->
            (float) rule.weight(main.value(column, sample), guide.value(column, sample));
    return rule.kind() == Confidence.Guide.SIGNAL
        ? bySignal(answered, guide, weight)
        : byWeight(answered, weight);
  }

  /** Weak places hold the wildest values, so they have no say in the colour range. */
  private static Section bySignal(Section answered, Section signal, Section.Field weight) {
    double full = SectionRaster.FULL_STRENGTH * signal.quantiles().at(Display.USUAL_CLIP / 100);
    Section.Field strength =
        (column, sample) -> {
          float value = signal.value(column, sample);
          float share = weight.at(column, sample);
          return share < 1 ? share * (float) Math.min(full, value) : value;
        };
    return answered
        .fittedWhere((column, sample) -> signal.value(column, sample) >= full / 2)
        .dimmedBy(signal.holding(strength));
  }

  /** An unsure value has a say in the colour range only if it is no outlier, by Tukey's fences. */
  private static Section byWeight(Section answered, Section.Field weight) {
    double lower = answered.quantiles().at(0.25);
    double upper = answered.quantiles().at(0.75);
    double margin = FENCE * (upper - lower);
    boolean signed = answered.output().scale() == Output.Scale.SIGNED;
    return answered
        .fittedWhere(
            (column, sample) -> {
              float value = answered.value(column, sample);
              float size = signed ? Math.abs(value) : value;
              return (size >= lower - margin && size <= upper + margin)
                  || weight.at(column, sample) >= Section.LEAST_SURE;
            })
        .weightedBy(weight);
  }

  private static Section blanked(Section result, Confidence rule, @Nullable Section guide) {
    return result.blankWhere(
        (column, sample) ->
            rule.isBlank(
                result.value(column, sample),
                guide == null ? Float.NaN : guide.value(column, sample)));
  }
}
