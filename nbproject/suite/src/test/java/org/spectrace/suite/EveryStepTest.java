package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openide.util.Lookup;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.step.Filter;
import org.spectrace.core.step.MapAttribute;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.Step;
import org.spectrace.core.step.TraceAttribute;
import org.spectrace.core.synth.SyntheticModel;
import org.spectrace.testkit.PublicData;
import org.spectrace.testkit.Runs;

/** What must hold across modules, whichever are installed. */
class EveryStepTest {
  static Stream<String> spectralChains() {
    Steps steps = Steps.installed();
    return steps.all().stream()
        .filter(SpectralAttribute.class::isInstance)
        .flatMap(
            attribute ->
                steps.transformsFor((SpectralAttribute) attribute).stream()
                    .map(transform -> transform.id() + " " + attribute.id()));
  }

  static Stream<String> traceChains() {
    return Steps.installed().all().stream()
        .filter(step -> step instanceof Filter || step instanceof TraceAttribute)
        .filter(step -> !(step instanceof MapAttribute))
        .map(Step::id);
  }

  static Stream<SyntheticModel> models() {
    return Lookup.getDefault().lookupAll(SyntheticModel.class).stream()
        .map(SyntheticModel.class::cast);
  }

  /** The first trace is muted down to 1.5 s. */
  @ParameterizedTest
  @MethodSource({"spectralChains", "traceChains"})
  void everyAttributeWorksOnEveryTransformThatFitsItOnRealTraces(String chain) {
    try (Volume line = Volumes.open(PublicData.file("real/penobscot_xl1155.sgy"))) {
      Request request = Request.of(new int[] {0, 301}, new Span(0, 400));
      for (float[][] output : Runs.plan(line, chain).compute(request, Execution.allCores())) {
        assertThat(Floats.peak(output[0], 0, 100)).as("deep in the mute").isZero();
        assertThat(Floats.peak(output[1], 0, 400)).isFinite();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyModelsExampleShowsSomething(SyntheticModel model) {
    Volume volume = model.build(Values.NONE);
    int count = volume.geometry().traceCount();
    Request request =
        Request.of(new int[] {count / 4, count / 2, count - 1}, volume.sampling().all());
    float[][] main =
        Analysis.plan(volume, model.exampleChain()).compute(request, Execution.allCores())[0];
    assertThat(
            Arrays.stream(main)
                .mapToDouble(trace -> Floats.peak(trace, 0, trace.length))
                .max()
                .orElseThrow())
        .isPositive()
        .isFinite();
  }
}
