package org.spectrace.core.horizon;

import java.util.List;
import java.util.Optional;
import org.spectrace.core.engine.DeclaredOutput;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.step.Confidence;
import org.spectrace.core.step.Output;

/** Tells no answer from zero in a set of maps. */
final class Blanks {
  private Blanks() {}

  /** The maps, as {@code [output][trace]}, copied where they need NaN for no answer. */
  static float[][] of(List<Output> outputs, float[][] values, Steps steps) {
    List<String> names = outputs.stream().map(Output::name).toList();
    float[][] blanked = new float[values.length][];
    for (int map = 0; map < values.length; map++) {
      Optional<DeclaredOutput> declared = DeclaredOutput.named(names.get(map), steps);
      Confidence rule = declared.flatMap(DeclaredOutput::confidence).orElse(null);
      int guide = declared.flatMap(DeclaredOutput::guide).map(names::indexOf).orElse(-1);
      boolean level = DeclaredOutput.isBlankAtZero(outputs.get(map), steps);
      blanked[map] = level || rule != null ? values[map].clone() : values[map];
      for (int trace = 0; trace < blanked[map].length; trace++) {
        float value = values[map][trace];
        if ((level && value == 0)
            || (rule != null
                && rule.isBlank(value, guide < 0 ? Float.NaN : values[guide][trace]))) {
          blanked[map][trace] = Float.NaN;
        }
      }
    }
    return blanked;
  }
}
