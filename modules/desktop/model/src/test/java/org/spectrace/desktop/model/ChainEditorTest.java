package org.spectrace.desktop.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.InputException;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.step.Capability;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.DualAttribute;
import org.spectrace.core.step.Filter;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.SpectralPlan;
import org.spectrace.core.step.SpectralSetup;
import org.spectrace.core.step.TracePlan;
import org.spectrace.core.step.Transform;
import org.spectrace.core.step.TransformPlan;
import org.spectrace.core.step.TransformSetup;

class ChainEditorTest {
  private record Smooth(Declaration declaration) implements Filter {
    @Override
    public TracePlan plan(Setup setup) {
      throw new AssertionError("Editing never plans");
    }
  }

  private record Spread(Declaration declaration, Set<Capability> capabilities)
      implements Transform {
    @Override
    public TransformPlan plan(TransformSetup setup) {
      throw new AssertionError("Editing never plans");
    }
  }

  private record Measure(Declaration declaration, Set<Capability> needs)
      implements SpectralAttribute {
    @Override
    public SpectralPlan plan(SpectralSetup setup) {
      throw new AssertionError("Editing never plans");
    }
  }

  private record Likeness(Declaration declaration, Set<Capability> needs) implements DualAttribute {
    @Override
    public SpectralPlan plan(SpectralSetup setup) {
      throw new AssertionError("Editing never plans");
    }

    @Override
    public Broadband planBroadband(Setup setup) {
      throw new AssertionError("Editing never plans");
    }
  }

  private final Steps steps =
      Steps.of(
          new Smooth(named("smooth")),
          new Spread(named("real"), Set.of()),
          new Spread(named("complex"), Set.of(Capability.PHASE)),
          new Likeness(named("likeness"), Set.of(Capability.PHASE)),
          new Measure(named("size"), Set.of()),
          new Measure(named("angle"), Set.of(Capability.PHASE)),
          new Measure(named("slope"), Set.of(Capability.PHASE_SLOPE)));
  private final ChainEditor editor = new ChainEditor(steps, DataShape.TYPICAL);

  @ParameterizedTest
  @CsvSource({
    "'', size, real size",
    "'', angle, complex angle",
    "complex --x 1, size, complex --x 1 size",
    "smooth real --freqs 5:9 --x 1 size, angle, smooth complex --freqs 5:9 angle",
    "'', likeness, likeness",
    "complex size, likeness, complex likeness",
    "likeness, real, real likeness",
    "real size, smooth, smooth real size",
    "smooth --x 1 real size, smooth, smooth --x 1 real size",
    "smooth real size, complex, smooth complex size",
    "missing real size, smooth, missing smooth real size",
  })
  void aChosenStepTakesItsPlace(String before, String chosen, String after) {
    assertThat(editor.with(Chain.parse(before), steps.get(chosen))).hasToString(after);
  }

  @Test
  void refusesStepsThatCannotGoTogether() {
    assertThatThrownBy(() -> editor.with(Chain.parse("complex angle"), steps.get("real")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("angle");
    assertThatThrownBy(() -> editor.with(Chain.EMPTY, steps.get("slope")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("not installed");
  }

  @Test
  void aTransformAloneServesOnlyTheTimeFrequencyPanel() {
    assertThat(editor.runnable(Chain.parse("smooth complex"))).hasToString("smooth");
    assertThat(editor.timeFrequency(Chain.parse("smooth complex angle")))
        .contains(Chain.parse("smooth complex"));
    assertThat(editor.timeFrequency(Chain.EMPTY)).contains(Chain.parse("real"));
  }

  @Test
  void anOptionalTransformRunsIfItFitsAndCanBeRemoved() {
    assertThat(editor.runnable(Chain.parse("complex likeness"))).hasToString("complex likeness");
    assertThat(editor.runnable(Chain.parse("real likeness"))).hasToString("likeness");
    assertThat(editor.needsTransform(Chain.parse("complex likeness"))).isFalse();
    assertThat(editor.needsTransform(Chain.parse("complex likeness size"))).isTrue();
  }

  private static Declaration named(String id) {
    return Declaration.of(id, id, "");
  }
}
