package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.spectrace.suite.windows.WindowsRules;

/** The command on a file system with the rules of Windows. This JVM is "another program". */
@EnabledOnOs(OS.LINUX)
class WindowsRulesIT {
  @TempDir private Path folder;
  private Launcher windows;

  @BeforeEach
  void begin() throws IOException, URISyntaxException {
    FirstRelease.copyTo(folder);
    Path classes =
        Path.of(WindowsRules.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    // The launcher splits its options at spaces, so the folder is named by a link.
    Files.createSymbolicLink(folder.resolve("classes"), classes);
    windows = launcher("");
  }

  @AfterEach
  void unlink() throws IOException {
    Files.delete(folder.resolve("classes"));
  }

  private Launcher launcher(String more) {
    String options =
        "-Xbootclasspath/a:classes -Djava.nio.file.spi.DefaultFileSystemProvider="
            + WindowsRules.class.getName()
            + " "
            + more;
    return new Launcher(
        folder,
        Map.of("SPECTRACE_USERDIR", "" + folder.resolve("user"), JavaOptions.VARIABLE, options));
  }

  private List<Path> named(String part) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(path -> path.getFileName().toString().contains(part)).toList();
    }
  }

  @Test
  void everyKindOfOutputReplacesAnEarlierOneAndLeavesNothingElse() throws Exception {
    List<String> outputs =
        List.of(
            "envelope.sgy", "instantaneous-phase.sgy", "a.recipe", "top.csv", "map.csv", "a.png");
    for (String name : outputs) {
      Files.writeString(folder.resolve(name), "earlier");
    }
    for (String command :
        List.of(
            "run cube.sgy -o . --save-recipe a.recipe envelope instantaneous-phase",
            "track cube.sgy -o top.csv --seed 3,4,100",
            "run cube.sgy -o map.csv --horizon top.csv envelope",
            "render envelope.sgy -o a.png --inline 3")) {
      Launcher.Result result = windows.run(command + " --overwrite");
      assertThat(result.exit()).as(result.err()).isZero();
    }
    assertThat(outputs)
        .allSatisfy(
            name -> assertThat(Files.size(folder.resolve(name))).isGreaterThan("earlier".length()));
    assertThat(named("part")).isEmpty();
    assertThat(named(".index")).isNotEmpty();
  }

  @Test
  void anOutputThatIsOpenElsewhereLeavesAllTheEarlierOnes() throws Exception {
    Path first = Files.writeString(folder.resolve("envelope.sgy"), "earlier");
    Path second = Files.writeString(folder.resolve("instantaneous-phase.sgy"), "earlier");
    try (InputStream held = Files.newInputStream(second)) {
      Launcher.Result result =
          windows.run("run cube.sgy -o . --overwrite envelope instantaneous-phase");
      assertThat(result.err()).contains("close it in any program");
      assertThat(result.exit()).isEqualTo(1);
      assertThat(held).hasContent("earlier");
    }
    assertThat(first).hasContent("earlier");
    assertThat(named("partial")).isEmpty();
  }

  /** The first run is never compiled, so it is far from its end at its first checkpoint. */
  @Test
  void aLiveRunKeepsItsOutputAndAKilledOneIsResumedOnceTheOutputIsClosed() throws Exception {
    String run = "run cube.sgy --overwrite dstft --iterations 60 peak-frequency -o ";
    Launcher slow = launcher("-XX:CompileCommand=exclude,org.spectrace.*::*");
    Process first = slow.builder(run + "peak.sgy --threads 1").start();
    try {
      RunningDesktop.await(
          () ->
              Stream.of(folder.toFile().list())
                      .anyMatch(name -> Files.exists(folder.resolve(name + "/checkpoint")))
                  || !first.isAlive());
      Launcher.Result second = windows.run("run cube.sgy -o PEAK.sgy --resume");
      assertThat(second.err()).startsWith("Another run is writing PEAK.sgy").hasLineCount(1);
      assertThat(second.exit()).isEqualTo(2);
    } finally {
      first.destroyForcibly().waitFor();
    }

    Path output = Files.writeString(folder.resolve("peak.sgy"), "earlier");
    try (InputStream held = Files.newInputStream(output)) {
      assertThat(windows.run(run + "peak.sgy --resume").err())
          .startsWith("Resuming at")
          .contains("is kept", "close it in any program");
      assertThat(held).hasContent("earlier");
    }
    assertThat(windows.run(run + "peak.sgy --resume").err())
        .startsWith("Resuming at")
        .hasLineCount(1);
    windows.succeed(run + "whole.sgy");
    assertThat(output).hasSameBinaryContentAs(folder.resolve("whole.sgy"));
    assertThat(named("partial")).isEmpty();
  }

  @Test
  void theCommandReplacesAndRemovesAModuleThatItHasLoaded() throws Exception {
    String install = "modules install " + FirstRelease.MODULE;
    windows.succeed(install);
    assertThat(windows.succeed(install + " stft")).contains("Updated com.example.low.share");
    Path jar = named("low-share.jar").get(0);
    try (InputStream held = Files.newInputStream(jar)) {
      assertThat(windows.run(install).err()).contains("close any other Spectrace");
      assertThat(held).hasBinaryContent(Files.readAllBytes(jar));
    }
    windows.succeed("modules uninstall low-share");
    assertThat(named("com-example")).isEmpty();
  }

  @Test
  void anUpdateGoesOnWaitingWhileTheJarIsOpenElsewhere() throws Exception {
    windows.succeed("modules install " + FirstRelease.MODULE);
    Path waiting = Files.createDirectories(folder.resolve("user/update/waiting"));
    Files.copy(folder.resolve(FirstRelease.MODULE), waiting.resolve("com.example.low.share.nbm"));
    try (InputStream held = Files.newInputStream(named("low-share.jar").get(0))) {
      assertThat(windows.run("list").err()).contains("still waiting");
      assertThat(held).isNotEmpty();
    }
    assertThat(waiting).isNotEmptyDirectory();
    assertThat(windows.succeed("list")).contains("low-share");
    assertThat(waiting).doesNotExist();
  }
}
