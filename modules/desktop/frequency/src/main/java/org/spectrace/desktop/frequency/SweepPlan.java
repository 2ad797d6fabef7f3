package org.spectrace.desktop.frequency;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.model.InputException;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.desktop.model.ChainEditor;
import org.spectrace.desktop.model.Study;

/**
 * What a study's settings ask a sweep to show.
 *
 * @param parameters those that can be swept
 * @param variants the chain for each of the values, by its heading
 */
record SweepPlan(
    PicturedChain subject,
    List<SweptParameter> parameters,
    Optional<SweptParameter> swept,
    List<String> values,
    Map<String, Chain> variants) {
  static final String PARAMETER = "sweep.parameter";

  /** Followed by the parameter's key. */
  static final String VALUES = "sweep.values.";

  static SweepPlan of(Study study) {
    PicturedChain subject = PicturedChain.of(study, true);
    ChainEditor editor = study.editor();
    List<StepCall> effective = subject.effective(subject.chain(), editor).calls();
    List<SweptParameter> parameters =
        SweptParameter.of(subject.chain(), editor.steps()).stream()
            .filter(each -> effective.contains(subject.chain().calls().get(each.position())))
            .toList();
    if (parameters.isEmpty()) {
      return new SweepPlan(subject, parameters, Optional.empty(), List.of(), Map.of());
    }
    String key = study.settings().get(PARAMETER).orElse("");
    SweptParameter swept =
        parameters.stream()
            .filter(each -> each.key().equals(key))
            .findFirst()
            .orElse(parameters.get(0));
    List<String> values = valuesOf(study, swept, subject.chain());
    Map<String, Chain> variants = new LinkedHashMap<>();
    for (String value : values) {
      variants.put(
          swept.label(value, editor.data().sampling().domain()),
          subject.effective(swept.setIn(subject.chain(), value), editor));
    }
    return new SweepPlan(subject, parameters, Optional.of(swept), values, variants);
  }

  private static List<String> valuesOf(Study study, SweptParameter parameter, Chain chain) {
    DataShape data = study.data().shape();
    try {
      return parameter.parse(study.settings().get(VALUES + parameter.key()).orElse(""), data);
    } catch (InputException noneThatSuit) {
      return parameter.usualValues(chain, data);
    }
  }
}
