package org.spectrace.desktop.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.step.Step;

/** Rewords sentences written for the command, so that they name fields and not options. */
public final class FieldTitles {
  /** Not inside a path or a file's name. */
  private static final Pattern OPTION =
      Pattern.compile("(?<![^\\s(])--([a-z][a-z0-9]*+(?:-[a-z0-9]++)*+)(?![./\\\\]\\w)");

  private final List<Parameter<?>> parameters;
  private final List<Step> steps;

  private FieldTitles(List<Parameter<?>> parameters, List<Step> steps) {
    this.parameters = parameters;
    this.steps = steps;
  }

  /** The titles of some parameters. */
  public static FieldTitles of(List<Parameter<?>> parameters) {
    return new FieldTitles(List.copyOf(parameters), List.of());
  }

  /** The titles of the parameters of a chain's steps. */
  public static FieldTitles of(Chain chain, Steps installed) {
    List<Step> steps =
        chain.calls().stream().flatMap(call -> installed.find(call.id()).stream()).toList();
    return new FieldTitles(
        steps.stream().flatMap(step -> step.parameters().stream()).toList(), steps);
  }

  /** The titles of a reader's overrides; none for a volume that is not a file. */
  public static FieldTitles ofReader(Volume volume) {
    return of(
        volume
            .file()
            .flatMap(
                file ->
                    Volumes.formats().isEmpty()
                        ? Optional.empty()
                        : Optional.of(Volumes.formatFor(file).options()))
            .orElse(List.of()));
  }

  /** The sentence with each known option replaced by its field's title. */
  public String in(String sentence) {
    for (Step step : steps) {
      if (sentence.startsWith(step.id() + " --")) {
        return step.declaration().title()
            + ": "
            + of(step.parameters()).in(sentence.substring(step.id().length() + 1));
      }
    }
    return OPTION
        .matcher(sentence)
        .replaceAll(
            option ->
                Matcher.quoteReplacement(
                    parameters.stream()
                        .filter(parameter -> parameter.name().equals(option.group(1)))
                        .findFirst()
                        .map(
                            parameter ->
                                option.start() == 0
                                    ? parameter.title()
                                    : "“" + parameter.title() + "”")
                        .orElse(option.group())));
  }

  /** Does some work, and rewords its refusal if there is one. */
  public <T> T during(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw new InputException(in(String.valueOf(e.getMessage())), e);
    }
  }
}
