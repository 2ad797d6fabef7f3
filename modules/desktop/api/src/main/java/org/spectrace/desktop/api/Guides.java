package org.spectrace.desktop.api;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.DeclaredOutput;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Confidence;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Step;

/** Finds what must be computed beside a chain's outputs in order to blank and dim them. */
final class Guides {
  private Guides() {}

  /** The chain, and then each step that it lacks and whose signal dims one of its outputs. */
  static Chain added(Chain chain, Steps steps, DataShape data) {
    Chain longer = chain;
    for (StepCall call : chain.calls()) {
      Step step = steps.find(call.id()).orElse(null);
      if (step == null) {
        return chain;
      }
      for (Step signal : signalsOf(step, steps)) {
        if (longer.calls().stream().noneMatch(other -> other.id().equals(signal.id()))) {
          longer = longer.then(alike(signal, Values.of(step.parameters(), call.options(), data)));
        }
      }
    }
    return longer;
  }

  private static List<Step> signalsOf(Step step, Steps steps) {
    return step.declaration().outputs().stream()
        .flatMap(output -> step.declaration().confidenceOf(output.name()).stream())
        .filter(rule -> rule.kind() != Confidence.Guide.OWN)
        .flatMap(rule -> rule.guide().flatMap(steps::find).stream())
        .toList();
  }

  private static StepCall alike(Step signal, Values options) {
    Map<String, String> text = options.asText();
    StepCall call = StepCall.of(signal.id());
    for (Parameter<?> parameter : signal.parameters()) {
      String value = text.get(parameter.name());
      call = value == null ? call : call.with(parameter.name(), value);
    }
    return call;
  }

  /** How many outputs come before those of the steps that were {@link #added}. */
  static int ownCount(List<Output> outputs, Chain chain, Chain longer, Steps steps) {
    List<String> added =
        longer.calls().stream().skip(chain.calls().size()).map(StepCall::id).toList();
    return (int)
        outputs.stream()
            .map(output -> DeclaredOutput.named(output.name(), steps))
            .takeWhile(found -> found.filter(own -> added.contains(own.step().id())).isEmpty())
            .count();
  }

  /** The positions of some outputs and of those that their rules read, each once. */
  static int[] neededFor(int[] shown, List<String> names, Steps steps) {
    return Arrays.stream(shown)
        .mapToObj(names::get)
        .flatMap(name -> Stream.concat(Stream.of(name), readFor(name, names, steps)))
        .distinct()
        .mapToInt(names::indexOf)
        .toArray();
  }

  private static Stream<String> readFor(String name, List<String> names, Steps steps) {
    return DeclaredOutput.named(name, steps).stream()
        .flatMap(own -> own.sources().stream())
        .filter(names::contains);
  }
}
