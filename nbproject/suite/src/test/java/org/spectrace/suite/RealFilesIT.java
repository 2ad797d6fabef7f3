package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command on awkward files and in awkward circumstances. */
class RealFilesIT {
  private static final int SAMPLES = 128;
  private static final String ENDLESS =
      "run cube.sgy -o out --overwrite dstft --iterations 1000 --freqs 0:125:0.1 peak-frequency";

  @TempDir Path folder;
  private Launcher launcher;

  /** A ragged cube with holes, in crossline order, with steps of 2 and -4. */
  private final int[] cells =
      IntStream.range(0, 100).filter(cell -> cell % 10 >= cell / 30 && cell % 13 != 5).toArray();

  @BeforeEach
  void writeTheCube() throws IOException {
    launcher = new Launcher(folder);
    Files.write(folder.resolve("cube.sgy"), cube(cells).array());
  }

  private static ByteBuffer cube(int[] cells) {
    int length = 240 + 4 * SAMPLES;
    ByteBuffer bytes = ByteBuffer.allocate(3600 + cells.length * length);
    bytes.putShort(3216, (short) 4000).putShort(3220, (short) SAMPLES).putShort(3224, (short) 5);
    for (int trace = 0; trace < cells.length; trace++) {
      int at = 3600 + trace * length;
      bytes
          .putInt(at + 188, 100 + 2 * (cells[trace] % 10))
          .putInt(at + 192, 900 - 4 * (cells[trace] / 10));
      Random noise = new Random(cells[trace]);
      for (int i = 0; i < SAMPLES; i++) {
        bytes.putFloat(at + 240 + 4 * i, (float) (Math.sin(0.7 * i) + noise.nextGaussian() / 3));
      }
    }
    return bytes;
  }

  private List<String> namesIn(String name) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve(name))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  private Launcher withJava(String options) {
    return new Launcher(folder, Map.of(JavaOptions.VARIABLE, options));
  }

  @Test
  void theOrderOfARaggedCubesTracesDoesNotChangeTheirValues() throws Exception {
    List<Integer> sorted =
        Arrays.stream(cells)
            .boxed()
            .sorted(Comparator.comparing(cell -> cell % 10 * 10 - cell / 10))
            .toList();
    Files.write(
        folder.resolve("sorted.sgy"),
        cube(sorted.stream().mapToInt(cell -> cell).toArray()).array());
    String chain = " pca --traces 3 atrous stft amplitude --at 28 channel-fill --traces 3 envelope";
    launcher.asShipped().succeed("run cube.sgy -o a" + chain);
    launcher.asShipped().succeed("run sorted.sgy -o b" + chain);
    assertThat(namesIn("a")).hasSizeGreaterThanOrEqualTo(3);
    for (String name : namesIn("a")) {
      ByteBuffer a = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a/" + name)));
      ByteBuffer b = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("b/" + name)));
      int length = 240 + 4 * SAMPLES;
      for (int trace = 0; trace < cells.length; trace++) {
        int inA = 3600 + trace * length;
        int inB = 3600 + sorted.indexOf(cells[trace]) * length;
        assertThat(a.slice(inA, 240)).isEqualTo(b.slice(inB, 240));
        for (int at = 240; at < length; at += 4) {
          assertThat(a.getFloat(inA + at)).isCloseTo(b.getFloat(inB + at), within(1e-4f));
        }
      }
    }
  }

  @Test
  void depthDataKeepsItsUnits() throws Exception {
    CommandRunner command = new InProcess(folder);
    command.succeed("run cube.sgy -o out --domain depth stft amplitude --at 30 peak-frequency");
    assertThat(namesIn("out")).noneMatch(name -> name.contains("hz"));
    assertThat(command.succeed("info out/peak-frequency.sgy"))
        .contains("128 at 4 m\n", "Depth", "125 cycles/km");
    assertThat(
            new String(
                Files.readAllBytes(folder.resolve("out/peak-frequency.sgy")), 0, 3200, "IBM037"))
        .contains("(cycles/km)")
        .doesNotContain("Hz");
  }

  @Test
  void controlCharactersInANameStayText() throws Exception {
    String name = "a\033[2J\nb.SGY";
    Files.copy(folder.resolve("cube.sgy"), folder.resolve(name));
    assertThat(launcher.succeed("run '" + name + "' -o 'c\033\n.sgy'")).isEqualTo("c  .sgy\n");
    assertThat(launcher.succeed("info '" + name + "'")).contains("a [2J b.SGY");
    assertThat(new String(Files.readAllBytes(folder.resolve("c\033\n.sgy")), 0, 3200, "IBM037"))
        .contains("a<U+001B>[2J<U+000A>b.SGY");
  }

  @Test
  void theLocaleChangesNothing() throws Exception {
    Set<List<Object>> results = new HashSet<>();
    for (String locale : List.of("en US", "de DE", "tr TR", "fa IR")) {
      Launcher local = withJava("-Duser.language=" + locale.replace(" ", " -Duser.country="));
      List<Object> result = new ArrayList<>();
      result.add(local.succeed("info cube.sgy --interval 2.5 --domain time --byte-order big"));
      result.add(
          local.succeed(
              "run cube.sgy -o out --overwrite --start 0.5 stft --window 100.5 amplitude --at 22.5 instantaneous-phase"));
      for (String name : namesIn("out")) {
        result.add(ByteBuffer.wrap(Files.readAllBytes(folder.resolve("out/" + name))));
      }
      results.add(result);
    }
    assertThat(results).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "cube.sgy stft --freqs 0:125:1e-9 peak-frequency, 4096",
    "cube.sgy stft --window 1e6 peak-frequency, --window",
    "cube.sgy dstft --iterations 1001 peak-frequency, 1000",
    "long.sgy stft amplitude --at 1:100:1, -Xmx",
    "longer.sgy, 1000000"
  })
  void whatIsBeyondALimitIsRefusedInASmallHeap(String arguments, String cause) throws Exception {
    for (int samples : new int[] {1_000_000, 1_000_001}) {
      ByteBuffer file =
          ByteBuffer.allocate(3840 + 4 * samples)
              .putShort(3216, (short) 4000)
              .putShort(3224, (short) 5)
              .putInt(3268, samples)
              .put(3500, (byte) 2);
      Files.write(folder.resolve(samples % 2 == 0 ? "long.sgy" : "longer.sgy"), file.array());
    }
    Launcher.Result result = withJava("-Xmx256m").run("run -o out " + arguments);
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).contains(cause);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aKillHarmsNoEarlierOutputAndALaterRunClearsUp() throws Exception {
    Path earlier =
        Files.writeString(
            Files.createDirectory(folder.resolve("out")).resolve("peak-frequency.sgy"), "earlier");
    Process process = launcher.builder(ENDLESS).start();
    try {
      while (process.isAlive()
          && !Files.exists(folder.resolve("out/" + namesIn("out").get(0) + "/0.part"))) {
        Thread.sleep(10);
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(namesIn("out")).hasSize(2);
    launcher.succeed("run cube.sgy -o out envelope");
    assertThat(namesIn("out")).containsExactly("envelope.sgy", "peak-frequency.sgy");
    assertThat(earlier).hasContent("earlier");
  }

  @Test
  void aWriteThatFailsHarmsNoEarlierOutput() throws Exception {
    Path earlier = Files.writeString(folder.resolve("out.sgy"), "earlier");
    ProcessBuilder builder = launcher.builder("run cube.sgy -o out.sgy --overwrite");
    builder.command().addAll(0, List.of("sh", "-c", "ulimit -f 20 && exec \"$@\"", "sh"));
    Process process = builder.start();
    assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
        .hasLineCount(1)
        .contains("could not be written");
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(namesIn("")).containsExactly("cube.sgy", "out.sgy");
    assertThat(earlier).hasContent("earlier");
  }
}
