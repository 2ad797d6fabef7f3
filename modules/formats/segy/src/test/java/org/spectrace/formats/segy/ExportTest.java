package org.spectrace.formats.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.io.Export;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Reach;
import org.spectrace.core.step.Setup;
import org.spectrace.core.step.TraceAttribute;
import org.spectrace.core.step.TracePlan;
import org.spectrace.core.step.TraceWorker;

class ExportTest {
  @TempDir Path folder;

  private final Volume line = MemoryVolume.line(4, new float[][] {{1, 2, 3}, {4, 5, 6}});

  /** Output {@code k} is {@code k} everywhere. */
  private record Constants(int count) implements TraceAttribute {
    @Override
    public Declaration declaration() {
      return Declaration.of("constants", "Constants", "Counts.")
          .withOutput(Unit.NONE, Output.Scale.LEVEL);
    }

    @Override
    public TracePlan plan(Setup setup) {
      TraceWorker worker =
          (input, span, outputs) -> {
            for (int k = 0; k < count; k++) {
              Arrays.fill(outputs[k], k);
            }
          };
      return TracePlan.of(Reach.NONE, () -> worker)
          .withOutputs(
              IntStream.range(0, count)
                  .mapToObj(k -> Output.SEISMIC.renamed("c" + k, "C"))
                  .toList());
    }
  }

  private Export plan(int outputs, String target, boolean overwrite) {
    Analysis analysis =
        Analysis.plan(line, Chain.of(StepCall.of("constants")), Steps.of(new Constants(outputs)));
    return Export.plan(analysis, Request.all(line), folder.resolve(target), overwrite);
  }

  @Test
  void aFolderGetsAFileForEachOfManyOutputs() {
    Export export = plan(1700, "out", false);
    assertThat(folder).isEmptyDirectory();
    List<Long> heard = new ArrayList<>();
    export.run(new Execution(1, (done, total) -> heard.add(done)));
    assertThat(heard).isSorted().endsWith(2L);
    assertThat(folder.resolve("out").toFile().list()).hasSize(1700);
    for (int k : new int[] {0, 799, 800, 1699}) {
      assertThat(export.files().get(k)).isEqualTo(folder.resolve("out/c" + k + ".sgy"));
      try (Volume written = Volumes.open(export.files().get(k))) {
        assertThat(written.trace(1)).containsOnly(k);
      }
    }
  }

  @Test
  void aFileTakesOneOutput() {
    assertThatThrownBy(() -> plan(2, "out.SGY", false))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("name a folder");
  }

  @Test
  void anEarlierOutputIsReplacedOnlyOnRequestAndByAWholeFile() throws IOException {
    Path earlier = Files.writeString(folder.resolve("out.sgy"), "earlier");
    assertThatThrownBy(() -> plan(1, "out.sgy", false))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--overwrite");
    assertThatThrownBy(() -> plan(1, "out.sgy", true).run(new Execution(1, new CancelAfter(1))))
        .isInstanceOf(CancellationException.class);
    assertThat(earlier).hasContent("earlier");
    plan(1, "out.sgy", true).run(Execution.allCores());
    assertThat(earlier).hasSize(3600 + 2 * (240 + 12));
    assertThat(folder.toFile().list()).containsExactly("out.sgy");
  }

  @Test
  void aCancelLeavesNoFolder() {
    assertThatThrownBy(() -> plan(3, "new/out", false).run(new Execution(1, new CancelAfter(1))))
        .isInstanceOf(CancellationException.class);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theInputIsNeverReplaced() throws IOException {
    try (Volume input = new Draft(2, 2).open(folder)) {
      Analysis copy = Analysis.plan(input, Chain.EMPTY);
      assertThatThrownBy(
              () -> Export.plan(copy, Request.all(input), folder.resolve("./in.sgy"), true))
          .hasMessageContaining("is the input");
    }
  }

  @Test
  void theSameRunGivesTheSameBytesOnAnyThreads() throws IOException {
    try (Volume input = new Draft(300, 20).open(folder)) {
      for (int threads : new int[] {1, 4}) {
        Export.plan(
                Analysis.plan(input, Chain.EMPTY),
                Request.all(input),
                folder.resolve(threads + ".sgy"),
                false)
            .run(new Execution(threads, Progress.NONE));
      }
    }
    assertThat(folder.resolve("4.sgy")).hasSameBinaryContentAs(folder.resolve("1.sgy"));
  }

  @Test
  void theTextHeaderRecordsTheRun() throws IOException {
    plan(1, "out.sgy", false).run(Execution.allCores());
    assertThat(new String(Files.readAllBytes(folder.resolve("out.sgy")), 0, 3200, "IBM037"))
        .startsWith("C 1 Spectrace SEG-Y output, format version 2 ")
        .contains("Made by Spectrace ", "Input: line ", "Chain: constants ");
  }
}
