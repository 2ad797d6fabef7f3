package org.spectrace.core.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;

/** What a step tells users about itself. Panels, options, help and validation all come from it. */
public final class Declaration {
  private final String id;
  private final String title;
  private final String category;
  private final String summary;
  private final List<Parameter<?>> parameters;
  private final List<Output> outputs;
  private final Map<String, Confidence> confidences;
  private final Map<String, List<String>> ends;

  private Declaration(
      String id,
      String title,
      String category,
      String summary,
      List<Parameter<?>> parameters,
      List<Output> outputs,
      Map<String, Confidence> confidences,
      Map<String, List<String>> ends) {
    this.id = Parameter.checkedName(id);
    this.title = title;
    this.category = category;
    this.summary = summary;
    this.parameters = List.copyOf(parameters);
    this.outputs = List.copyOf(outputs);
    this.confidences = Map.copyOf(confidences);
    this.ends = Map.copyOf(ends);
  }

  /**
   * Starts a declaration.
   *
   * @param id the name on the command line and in stored chains; it never changes
   * @param summary a sentence on what the step gives
   */
  public static Declaration of(String id, String title, String summary) {
    return new Declaration(id, title, "Other", summary, List.of(), List.of(), Map.of(), Map.of());
  }

  /** This declaration under a heading in menus and lists, such as "Thin beds". */
  public Declaration inCategory(String heading) {
    return new Declaration(id, title, heading, summary, parameters, outputs, confidences, ends);
  }

  /** This declaration with its parameters. */
  public Declaration withParameters(Parameter<?>... declared) {
    return new Declaration(
        id, title, category, summary, List.of(declared), outputs, confidences, ends);
  }

  /** This declaration with its main output, which bears the step's id and title. */
  public Declaration withOutput(Unit unit, Output.Scale scale) {
    return with(new Output(id, title, unit, scale, List.of()));
  }

  /** This declaration with a further output, named {@code id-suffix}. */
  public Declaration withOutput(String suffix, String outputTitle, Unit unit, Output.Scale scale) {
    return with(new Output(id + "-" + suffix, outputTitle, unit, scale, List.of()));
  }

  private Declaration with(Output output) {
    List<Output> more = new ArrayList<>(outputs);
    more.add(output);
    return new Declaration(id, title, category, summary, parameters, more, confidences, ends);
  }

  /**
   * This declaration with a rule for the output that was declared last. The rule also holds for
   * what a plan makes of that output by adding to its name.
   */
  public Declaration withConfidence(Confidence rule) {
    return new Declaration(
        id, title, category, summary, parameters, outputs, forLastOutput(confidences, rule), ends);
  }

  /** This declaration with a few words for each end of the last declared output's colour bar. */
  public Declaration withEnds(String low, String high) {
    Map<String, List<String>> more = forLastOutput(ends, List.of(low, high));
    return new Declaration(id, title, category, summary, parameters, outputs, confidences, more);
  }

  private <T> Map<String, T> forLastOutput(Map<String, T> known, T value) {
    if (outputs.isEmpty()) {
      throw new IllegalStateException(id + " must declare an output before it describes one");
    }
    Map<String, T> more = new HashMap<>(known);
    more.put(outputs.get(outputs.size() - 1).name(), value);
    return more;
  }

  /** The rule of a declared output, if it has one. */
  public Optional<Confidence> confidenceOf(String output) {
    return Optional.ofNullable(confidences.get(output));
  }

  /** The words for the low and the high end of a declared output's colour bar, or none. */
  public List<String> endsOf(String output) {
    return ends.getOrDefault(output, List.of());
  }

  /** The name on the command line. */
  public String id() {
    return id;
  }

  /** The name in menus. */
  public String title() {
    return title;
  }

  /** The heading in menus and lists. */
  public String category() {
    return category;
  }

  /** A sentence on what the step gives. */
  public String summary() {
    return summary;
  }

  /** The step's own parameters. */
  public List<Parameter<?>> parameters() {
    return parameters;
  }

  /** The outputs, the main one first. A plan may refine them, for example to one per frequency. */
  public List<Output> outputs() {
    return outputs;
  }

  /** The first declared output. */
  public Output mainOutput() {
    return outputs.get(0);
  }
}
