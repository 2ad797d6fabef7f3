package org.spectrace.desktop.workbench.menu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.TraceAttribute;
import org.spectrace.core.step.TracePlan;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Workspace;

class StepChoiceTest {
  private record Measure(Declaration declaration) implements TraceAttribute {
    Measure(String id) {
      this(Declaration.of(id, id, ""));
    }

    @Override
    public TracePlan plan(Setup setup) {
      throw new AssertionError("Choosing never plans");
    }
  }

  @Test
  void eachAttributeGetsOneStudy() {
    Steps steps = Steps.of(new Measure("angle"), new Measure("size"));
    Workspace workspace = new Workspace();
    DataSet data = workspace.open(MemoryVolume.line(4, new float[8]), "", Map.of());
    data.addStudy(Chain.EMPTY).activate();
    Stream.of("angle", "size", "angle")
        .forEach(id -> StepChoice.apply(workspace.current().orElseThrow(), steps.get(id), steps));
    assertThat(data.studies())
        .extracting(study -> study.chain().toString())
        .containsExactly("angle", "size");
    assertThat(workspace.current()).contains(data.studies().get(0));
  }
}
