package org.spectrace.core.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Filter;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.TracePlan;

class InputFilesTest {
  private static final class Shaping implements Filter {
    @Override
    public Declaration declaration() {
      return Declaration.of("shaping", "Shaping", "A toy.")
          .withParameters(Parameter.file("wavelet", "Wavelet"));
    }

    @Override
    public TracePlan plan(Setup setup) {
      return new ToySteps.Stack().plan(setup);
    }
  }

  @Test
  void aFileThatAStepNamesIsAnInput() {
    Volume volume =
        new MemoryVolume(
            "one",
            Sampling.inTime(4, 4),
            new CubeGeometry(new int[] {1}, new int[] {1}, Positions.UNKNOWN),
            new float[1][4]);
    Analysis analysis =
        Analysis.plan(volume, Chain.parse("shaping --wavelet w.sgy"), Steps.of(new Shaping()));
    assertThat(analysis.inputFiles()).containsExactly(Path.of("w.sgy"));
  }
}
