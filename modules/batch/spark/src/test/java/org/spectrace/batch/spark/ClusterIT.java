package org.spectrace.batch.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The tests share one cluster, so the one that kills a worker is last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
  private static final Path HOME = Path.of(System.getProperty("spectrace.home"));
  private static final List<String> OUTPUTS =
      List.of("peak-frequency.sgy", "amplitude-30hz.sgy", "witness.sgy");

  /** Paths are relative to the driver's folder, which is not the executors'. */
  private static final String RUN = "run cube.sgy --inlines 3:22 --time 1020:1180 --start 1000";

  private static final String CHAIN =
      "pca --traces 3 stft --balance --freqs 10:70:5 peak-frequency amplitude --at 30 witness --beside marks/note";

  private static final String SPARK_LOG = "[\\d/]{8} [\\d:]{8} (INFO|WARN) .*|Using Spark's .*";

  @TempDir static Path folder;
  private static Programs programs;
  private static Standalone spark;

  @BeforeAll
  static void start() throws Exception {
    assertThat(HOME).as("the application, which 'mvn -Dquick package' assembles").isDirectory();
    Path user = folder.resolve("user");
    Map<String, String> environment =
        new HashMap<>(Standalone.environment(folder.resolve("spark")));
    environment.put("SPECTRACE_USERDIR", user.toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    programs = new Programs(folder, environment);
    spark = new Standalone(programs, folder.resolve("spark"));
    Witness.install(HOME, user, folder);
    Files.createFile(Files.createDirectory(folder.resolve("marks")).resolve("note"));
    String launcher = HOME.resolve("bin/spectrace").toString();
    programs.start(words(launcher, "synth channel -o cube.sgy --snr 4")).succeeds();
    programs.start(words(launcher, RUN + " -o local --save-recipe my.recipe " + CHAIN)).succeeds();
  }

  @AfterAll
  static void stop() {
    if (programs != null) {
      programs.close();
    }
  }

  @Test
  @Order(1)
  void twoWorkersGiveTheLocalBytes() throws Exception {
    List<Long> before = marked(".worked");
    Programs.Program driver = spark.submit(job("shared", "--recipe my.recipe")).succeeds();
    assertThat(marked(".worked"))
        .as("the two executors computed, and the driver did not")
        .hasSize(before.size() + 2)
        .doesNotContain(driver.process().pid());
    assertLocalBytesIn("shared");
    assertThat(driver.out().lines())
        .containsExactlyElementsOf(OUTPUTS.stream().map(name -> "shared/" + name).toList());
  }

  @Test
  @Order(2)
  void theInputIsNeverReplaced() throws Exception {
    byte[] input = Files.readAllBytes(folder.resolve("cube.sgy"));
    Programs.Program driver = spark.submit(job("cube.sgy", "--overwrite pca"));
    assertThat(driver.exit()).isEqualTo(2);
    assertThat(driver.err().lines().filter(line -> !line.matches(SPARK_LOG)))
        .containsExactly(
            "cube.sgy is the input, which is never replaced; choose another name for the output.");
    assertThat(folder.resolve("cube.sgy")).hasBinaryContent(input);
  }

  @Test
  @Order(3)
  void aWorkerWithoutTheVectorApiIsRefusedAndNothingIsLeft() throws Exception {
    Programs.Program driver = spark.submit("local", List.of(), job("plain", "pca"));
    assertThat(driver.exit()).as(driver::err).isEqualTo(2);
    assertThat(driver.err().lines())
        .anyMatch(
            line -> line.matches("A worker's Java lacks .* --add-modules=jdk.incubator.vector."));
    assertThat(folder.resolve("plain")).doesNotExist();
  }

  @Test
  @Order(4)
  void aWorkerKilledInATaskChangesNoByte() throws Exception {
    List<Long> before = marked(".worked");
    Files.createFile(folder.resolve("marks/hold"));
    Programs.Program driver = spark.submit(job("survived", CHAIN));
    driver.await(() -> !marked(".held").isEmpty());
    // That executor now hangs in its second task, so the run cannot end until another repeats it.
    OUTPUTS.forEach(name -> assertThat(folder.resolve("survived").resolve(name)).doesNotExist());
    long victim = marked(".held").get(0);
    spark.workerOf(victim).kill();
    driver.succeeds();
    assertLocalBytesIn("survived");

    List<String> begun = tracesOf(victim);
    List<String> elsewhere = new ArrayList<>();
    for (long process : marked(".worked")) {
      if (process != victim && !before.contains(process)) {
        elsewhere.addAll(tracesOf(process));
      }
    }
    // Neighbouring tasks share the one trace in which they meet.
    assertThat(begun).hasSize(300);
    assertThat(Set.copyOf(begun)).hasSizeGreaterThanOrEqualTo(299);
    assertThat(elsewhere)
        .as("the interrupted task is repeated, and the finished one is not")
        .containsAll(begun.subList(250, 300))
        .doesNotContainAnyElementsOf(begun.subList(100, 110));
  }

  private static List<String> tracesOf(long process) throws IOException {
    return Files.readAllLines(folder.resolve("marks").resolve(process + ".worked"));
  }

  private static void assertLocalBytesIn(String name) {
    assertThat(folder.resolve(name).toFile().list()).containsExactlyInAnyOrderElementsOf(OUTPUTS);
    for (String output : OUTPUTS) {
      assertThat(folder.resolve(name).resolve(output))
          .hasSameBinaryContentAs(folder.resolve("local").resolve(output));
    }
  }

  /** Tasks of 128 KiB, or 232 traces, so that they meet within an inline and within a trace. */
  private static List<String> job(String output, String steps) {
    return words(HOME.toString(), RUN + " --task-traces 200 -o " + output + " " + steps);
  }

  private static List<String> words(String first, String rest) {
    return Stream.concat(Stream.of(first), Arrays.stream(rest.split(" "))).toList();
  }

  /** The ids of the processes that left a mark of this kind. */
  private static List<Long> marked(String ending) {
    return Arrays.stream(folder.resolve("marks").toFile().list())
        .filter(name -> name.endsWith(ending))
        .map(name -> Long.valueOf(name.replace(ending, "")))
        .toList();
  }
}
