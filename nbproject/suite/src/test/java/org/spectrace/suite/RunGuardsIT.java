package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.Export;
import org.spectrace.core.io.MapExport;
import org.spectrace.core.io.Resumption;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Volume;

/** Runs that must not end in success. */
class RunGuardsIT {
  private static final Resumption ANEW = new Resumption(false, "", notice -> {});

  @TempDir private Path folder;
  private Path line;

  @BeforeEach
  void writeALine() throws IOException {
    line = Files.write(folder.resolve("line.sgy"), Tones.bytes(trace -> 20));
  }

  private void rewriteInPlace() {
    try {
      Files.write(line, Tones.bytes(trace -> 60), StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void writeVolume(Volume volume, Execution execution) {
    Analysis analysis = Analysis.plan(volume, Chain.EMPTY);
    Export.plan(analysis, Request.all(volume), folder.resolve("out.sgy"), false)
        .run(execution, ANEW);
  }

  private void writeMap(Volume volume, Execution execution) {
    Extraction flat = Extraction.on(Horizon.of("top", volume.geometry(), trace -> 400));
    MapExport.run(
        HorizonAnalysis.plan(volume, Chain.EMPTY, Steps.installed(), flat),
        trace -> true,
        Destination.of(List.of(folder.resolve("out.csv")), List.of(line), false),
        ANEW,
        execution);
  }

  @ParameterizedTest
  @CsvSource({"volume, during", "volume, before", "map, during", "map, before"})
  void anInputThatIsRewrittenAfterItWasOpenedGivesNoOutput(String kind, String when) {
    BiConsumer<Volume, Execution> run = kind.equals("map") ? this::writeMap : this::writeVolume;
    try (Volume volume = Volumes.open(line)) {
      if (when.equals("before")) {
        rewriteInPlace();
      }
      Execution execution =
          new Execution(
              1,
              (done, total) -> {
                if (done > 0 && when.equals("during")) {
                  rewriteInPlace();
                }
              });
      assertThatThrownBy(() -> run.accept(volume, execution))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("line.sgy changed");
    }
    assertThat(folder.toFile().list()).containsExactly("line.sgy");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullStandardOutputIsAFailure() throws Exception {
    Process process =
        new Launcher(folder).builder("info line.sgy").redirectOutput(new File("/dev/full")).start();
    assertThat(process.errorReader().lines()).anyMatch(text -> text.startsWith("Standard output"));
    assertThat(process.waitFor()).isEqualTo(1);
  }

  @Test
  void aUsageErrorRepeatsNoPassword() throws IOException {
    assertThat(new InProcess(folder).run("list http://me:barley@127.0.0.1/c").err())
        .contains("http://127.0.0.1/c")
        .doesNotContain("barley");
  }

  @ParameterizedTest
  @CsvSource({
    "out.sgy wvd --lag-window 8 --time-window 60000 --freqs 1:120:0.03 peak-frequency, This wvd",
    "out.sgy pca --traces 1001 --components 100, This pca",
    "out.csv --horizon flat.csv stft --freqs 1:120:0.03 amplitude, A set of 3967 maps"
  })
  void aRequestBeyondTheHeapIsRefusedBeforeItStarts(String request, String what) throws Exception {
    int side = 200;
    int stride = Tones.TRACE_HEADER + Float.BYTES * 8;
    ByteBuffer cube = ByteBuffer.allocate(Tones.FILE_HEADER + side * side * stride);
    cube.putShort(3216, (short) 4000).putShort(3220, (short) 8).putShort(3224, (short) 5);
    for (int trace = 0; trace < side * side; trace++) {
      int at = Tones.FILE_HEADER + trace * stride;
      cube.putInt(at + 188, 1 + trace / side).putInt(at + 192, 1 + trace % side);
    }
    Files.write(folder.resolve("cube.sgy"), cube.array());
    Files.writeString(folder.resolve("flat.csv"), "inline,crossline,z\n1,1,12\n1,2,12\n");
    Launcher.Result result =
        new Launcher(folder, Map.of(JavaOptions.VARIABLE, "-Xmx256m"))
            .run("run cube.sgy -o " + request);
    assertThat(result.err()).contains(what + " needs about", "-Xmx");
    assertThat(result.exit()).isEqualTo(2);
    assertThat(folder.toFile().list()).containsOnly("line.sgy", "cube.sgy", "flat.csv");
  }
}
