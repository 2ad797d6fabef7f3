package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.Export;
import org.spectrace.core.io.MapExport;
import org.spectrace.core.io.Resumption;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Volume;
import org.spectrace.testkit.Runs;
import org.spectrace.testkit.Signals;

/** A copy of the output's folder, taken in mid-run, is what a kill at that moment would leave. */
class ResumeTest {
  private static final int TRACES = 200;
  private static final int KILLED_AT = 120;

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();
  private final Volume line =
      MemoryVolume.line(
          4,
          IntStream.range(0, TRACES)
              .mapToObj(seed -> Signals.noise(100, seed))
              .toArray(float[][]::new));

  /** Writes a chain's result in a folder. */
  private interface Work {
    void run(String chain, Path file, Resumption resumption, Execution execution);
  }

  private Work volume() {
    return (chain, file, resumption, execution) ->
        Export.check(Runs.plan(line, chain), Request.all(line), file, false, List.of())
            .run(execution, resumption);
  }

  private Work map() {
    Horizon horizon = Horizon.of("top", line.geometry(), trace -> 100 + trace * 0.7);
    return (chain, file, resumption, execution) ->
        MapExport.run(
            HorizonAnalysis.plan(line, Chain.parse(chain), Runs.steps(), Extraction.on(horizon)),
            trace -> true,
            Destination.of(List.of(file), List.of(), false),
            resumption,
            execution);
  }

  @ParameterizedTest
  @ValueSource(strings = {"out.sgy", "out.csv"})
  void goesOnToTheSameBytesAndRefusesOtherWork(String name) throws IOException {
    Work work = name.endsWith(".sgy") ? volume() : map();
    String chain = "pca --traces 7 stft --balance peak-frequency";
    Path whole = folder.resolve("whole").resolve(name);
    Path resumed = folder.resolve("killed").resolve(name);
    work.run(
        chain,
        whole,
        resumption(false),
        new Execution(
            1,
            (done, total) -> {
              if (done == KILLED_AT) {
                copyAfterCheckpoint(whole.getParent(), resumed.getParent());
              }
            }));

    assertThatThrownBy(() -> work.run("envelope", resumed, resumption(true), Execution.allCores()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("other steps");
    work.run(
        "envelope",
        resumed.resolveSibling("other-" + name),
        resumption(false),
        Execution.allCores());

    AtomicInteger computed = new AtomicInteger();
    work.run(
        chain,
        resumed,
        resumption(true),
        new Execution(2, (done, total) -> computed.set((int) total)));
    assertThat(notices).containsExactly("Resuming at 60%.");
    assertThat(computed).hasValue(TRACES - KILLED_AT);
    assertThat(resumed).hasSameBinaryContentAs(whole);
    assertThat(resumed.getParent().toFile().list())
        .containsExactlyInAnyOrder(name, "other-" + name);
  }

  @Test
  void withNothingToResumeItStarts() {
    Path file = folder.resolve("out.sgy");
    volume().run("envelope", file, resumption(true), Execution.allCores());
    assertThat(notices).singleElement().asString().contains("no stopped run");
    assertThat(file).hasSize(3600 + TRACES * (240 + 4 * 100));
  }

  private Resumption resumption(boolean resume) {
    return new Resumption(resume, "", notices::add);
  }

  /** The second checkpoint from now is the first that surely began after now. */
  private static void copyAfterCheckpoint(Path from, Path to) {
    try {
      Path hidden = from.resolve(from.toFile().list()[0]);
      Path checkpoint = hidden.resolve("checkpoint");
      for (int round = 0; round < 2; round++) {
        Files.deleteIfExists(checkpoint);
        RunningDesktop.await(() -> Files.exists(checkpoint));
      }
      Path copy = Files.createDirectories(to.resolve(".spectrace-partial-killed"));
      for (String name : hidden.toFile().list((parent, name) -> !name.equals("next"))) {
        Files.copy(hidden.resolve(name), copy.resolve(name));
      }
    } catch (Exception e) {
      throw new AssertionError(e);
    }
  }
}
