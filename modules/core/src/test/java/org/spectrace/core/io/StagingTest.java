package org.spectrace.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectrace.core.model.InputException;

class StagingTest {
  @TempDir Path folder;

  private List<String> contents() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.skip(1).map(path -> folder.relativize(path).toString()).sorted().toList();
    }
  }

  private Staging stage(boolean overwrite, String... names) throws IOException {
    Staging staging =
        Staging.begin(
            Destination.of(Stream.of(names).map(folder::resolve).toList(), List.of(), overwrite));
    for (int i = 0; i < names.length; i++) {
      Files.writeString(staging.path(i), "new " + i);
    }
    return staging;
  }

  @Test
  void filesAppearOnlyAtTheCommit() throws IOException {
    try (Staging staging = stage(false, "out/a", "out/b")) {
      assertThat(folder.resolve("out/a")).doesNotExist();
      staging.commit();
    }
    assertThat(contents()).containsExactly("out", "out/a", "out/b");
    assertThat(folder.resolve("out/b")).hasContent("new 1");
  }

  @Test
  void withoutACommitOnlyTheFoldersThatWereThereRemain() throws IOException {
    Files.createDirectory(folder.resolve("old"));
    stage(false, "old/new/newer/a").close();
    assertThat(contents()).containsExactly("old");
  }

  @Test
  void aCommitThatFailsHalfwayPutsEarlierOutputsBack() throws IOException {
    Files.writeString(folder.resolve("a"), "old a");
    Files.writeString(folder.resolve("c"), "old c");
    try (Staging staging = stage(true, "a", "b", "c", "d")) {
      Files.delete(staging.path(2));
      assertThatThrownBy(staging::commit).isInstanceOf(IOException.class);
    }
    assertThat(contents()).containsExactly("a", "c");
    assertThat(folder.resolve("a")).hasContent("old a");
    assertThat(folder.resolve("c")).hasContent("old c");
  }

  @Test
  void aFileThatAppearsMeanwhileIsKept() throws IOException {
    try (Staging staging = stage(false, "a")) {
      Files.writeString(folder.resolve("a"), "theirs");
      assertThatThrownBy(staging::commit).hasMessageContaining("--overwrite");
    }
    assertThat(contents()).containsExactly("a");
    assertThat(folder.resolve("a")).hasContent("theirs");
  }

  @Test
  void theInputIsRefusedUnderAnyName() throws IOException {
    Path input = Files.writeString(folder.resolve("input"), "data");
    for (Path alias :
        List.of(
            input,
            Files.createLink(folder.resolve("hard"), input),
            Files.createSymbolicLink(folder.resolve("soft"), input),
            Files.createSymbolicLink(folder.resolve("here"), folder).resolve("input"))) {
      assertThatThrownBy(() -> Destination.of(List.of(alias), List.of(input), true))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("is the input");
    }
  }

  @Test
  void filesAndFoldersDoNotReplaceEachOther() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));
    assertThatThrownBy(() -> Destination.of(List.of(file.resolve("a")), List.of(), true))
        .hasMessageContaining("is not a folder");
    assertThatThrownBy(() -> Destination.of(List.of(folder), List.of(), true))
        .hasMessageContaining("not an ordinary file");
  }

  @Test
  void moreThanTheDiskHoldsIsRefused() {
    Destination destination = Destination.of(List.of(folder.resolve("new/a")), List.of(), false);
    assertThatThrownBy(() -> destination.requireSpace(Long.MAX_VALUE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("MB free");
  }

  @Test
  void filesAreForcedUnderTheirHiddenNamesAndThenTheFolder() throws IOException {
    Path log = folder.resolve("forces.jfr");
    try (Recording recording = new Recording();
        Staging staging = stage(false, "out/a", "out/b")) {
      recording.enable("jdk.FileForce").withThreshold(Duration.ZERO);
      recording.start();
      staging.commit();
      recording.dump(log);
    }
    assertThat(RecordingFile.readAllEvents(log))
        .map(event -> Path.of(event.getString("path")).getFileName().toString())
        .containsSubsequence("0.part", "1.part", "out");
  }

  @Test
  void ofTwoRunsThatStartTogetherOneIsRefused() throws Exception {
    CyclicBarrier together = new CyclicBarrier(2);
    Callable<Optional<Staging>> start =
        () -> {
          together.await();
          try {
            return Optional.of(stage(true, "a"));
          } catch (InputException refused) {
            return Optional.empty();
          }
        };
    ExecutorService threads = Executors.newFixedThreadPool(2);
    List<Future<Optional<Staging>>> runs = threads.invokeAll(List.of(start, start));
    threads.shutdown();
    List<Staging> begun =
        Stream.concat(runs.get(0).get().stream(), runs.get(1).get().stream()).toList();
    begun.forEach(Staging::close);
    assertThat(begun).hasSize(1);
    assertThat(contents()).isEmpty();
  }

  @Test
  void anInputThatIsRewrittenStopsTheCommitEvenIfItsTimeIsSetBack() throws IOException {
    Path input = Files.writeString(folder.resolve("input"), "first");
    FileTime time = Files.getLastModifiedTime(input);
    Destination destination =
        Destination.of(List.of(folder.resolve("a")), List.of(input), false).watchingInputs();
    try (Staging staging = Staging.begin(destination)) {
      Files.writeString(staging.path(0), "mixed");
      Files.setLastModifiedTime(Files.writeString(input, "other"), time);
      assertThatThrownBy(staging::commit)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("input changed");
    }
    assertThat(contents()).containsExactly("input");
  }

  private Process startWriter() throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            EndlessWriter.class.getName(),
            folder.resolve("out/a").toString())
        .start();
  }

  @Test
  void aFolderIsSweptAndItsOutputFreeOnlyOnceItsOwnerIsDead() throws Exception {
    Process process = startWriter();
    try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
      assertThat(output.readLine()).isEqualTo("writing");
      List<String> theirs = contents();
      stage(false, "out/b").close();
      assertThatThrownBy(() -> stage(true, "out/b", "out/a"))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith("Another run is writing " + folder.resolve("out/a"));
      assertThat(contents()).isEqualTo(theirs);
    } finally {
      process.destroyForcibly().waitFor();
    }
    try (Staging first = stage(false, "out/b");
        Staging second = stage(false, "out/a")) {
      first.commit();
      second.commit();
    }
    assertThat(contents()).containsExactly("out", "out/a", "out/b");
  }

  @Test
  void aSignalLeavesNothing() throws Exception {
    Process process = startWriter();
    try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
      assertThat(output.readLine()).isEqualTo("writing");
      assertThat(contents()).hasSize(5).anyMatch(name -> name.endsWith("0.part"));
      process.toHandle().destroy();
      process.waitFor();
    } finally {
      process.destroyForcibly();
    }
    assertThat(contents()).isEmpty();
  }

  /** Never closes its staging, so only the shutdown can clean up. */
  static final class EndlessWriter {
    public static void main(String[] args) throws IOException {
      Path part =
          Staging.begin(Destination.of(List.of(Path.of(args[0])), List.of(), false)).path(0);
      Files.writeString(part, "half");
      System.out.println("writing");
      while (true) {
        Files.writeString(part, "half");
      }
    }
  }
}
