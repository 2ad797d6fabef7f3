package org.spectrace.core.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.spectrace.core.step.Attribute;
import org.spectrace.core.step.Confidence;
import org.spectrace.core.step.MapAttribute;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Step;

/**
 * The declaration behind a result. It is found by name, so it also serves files and their columns.
 *
 * @param step the step that gives it
 * @param output the output as declared
 * @param suffix what the result's name adds, such as {@code -30hz} or {@code -stratal-0.5}
 */
public record DeclaredOutput(Step step, Output output, String suffix) {
  private static final Pattern OWN_WORDS = Pattern.compile("^(-(?!stratal-)[a-z][a-z0-9]*)+");

  /** The declared output with the longest name that starts the given one. */
  public static Optional<DeclaredOutput> named(String name, Steps steps) {
    return steps.all().stream()
        .flatMap(
            step ->
                step.declaration().outputs().stream()
                    .filter(output -> (name + "-").startsWith(output.name() + "-"))
                    .map(
                        output ->
                            new DeclaredOutput(
                                step, output, name.substring(output.name().length()))))
        .min(Comparator.comparingInt(declared -> declared.suffix().length()));
  }

  /** The declared rule, if there is one. */
  public Optional<Confidence> confidence() {
    return step.declaration().confidenceOf(output.name());
  }

  /** What the low and the high end of the colour bar mean; nothing if that is not declared. */
  public List<String> ends() {
    return step.declaration().endsOf(output.name());
  }

  /**
   * Whether the 0 of a result means no answer, as a level's does. A map attribute gives NaN for
   * that, so its zeros are answers.
   */
  public static boolean isBlankAtZero(Output result, Steps steps) {
    return result.scale() == Output.Scale.LEVEL
        && named(result.name(), steps).filter(own -> own.step() instanceof MapAttribute).isEmpty();
  }

  /**
   * Whether this is the main output of a step that {@linkplain Attribute#marksEdges marks edges}.
   */
  public boolean marksEdges() {
    return step instanceof Attribute attribute
        && attribute.marksEdges()
        && output.equals(step.declaration().mainOutput());
  }

  /** The name of the result that the rule reads. */
  public Optional<String> guide() {
    return confidence().flatMap(Confidence::guide).map(this::companion);
  }

  /** The name of the result that is the step's main output. */
  public String main() {
    return companion(step.declaration().mainOutput().name());
  }

  /** The names of the results that blanking and dimming this one may read. */
  public List<String> sources() {
    return guide().map(guide -> List.of(guide, main())).orElse(List.of());
  }

  /** It has the same frequency and slice, but not a word that a plan added, such as "-metres". */
  private String companion(String declared) {
    return declared + OWN_WORDS.matcher(suffix).replaceFirst("");
  }
}
