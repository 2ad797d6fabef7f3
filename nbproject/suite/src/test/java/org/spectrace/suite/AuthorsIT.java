package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectrace.core.engine.ShellWords;

/** Does what docs/authors.md says, with the commands and the code that stand in it. */
class AuthorsIT {
  private static final int MIDDLE = Tones.SAMPLES / 2;

  /** Traces before this one have a 20 Hz tone, and the rest one of 60 Hz. */
  private static final int FIRST_HIGH = 10;

  @TempDir private Path folder;
  private OutsideMaven maven;

  @BeforeEach
  void installSpectrace() throws Exception {
    maven = new OutsideMaven(folder.resolve("repository"));
    Files.write(folder.resolve("line.sgy"), Tones.bytes(trace -> trace < FIRST_HIGH ? 20 : 60));
  }

  @AfterEach
  void unlink() throws IOException {
    maven.close();
  }

  @Test
  void aGeneratedModuleRunsInTheDistributionUntilItIsRemoved() throws Exception {
    List<String> generate = ShellWords.split(block("sh", ":generate").replace("\\\n", "").strip());
    maven.run(folder, generate.stream().skip(1).toArray(String[]::new));
    Path project = folder.resolve("low-share");
    assertThat(project.resolve("src/main/java/com/example/LowShare.java"))
        .content()
        .contains(block("java", "class LowShare"));
    addViewerAsWrittenForTheFirstRelease(project);
    assertThat(maven.run(project, "package"))
        .containsPattern("Tests run: 1\\d, Failures: 0, Errors: 0, Skipped: 0");

    Path script = unzippedLauncher();
    Path user = folder.resolve("user");
    Launcher launcher = new Launcher(folder, Map.of("SPECTRACE_USERDIR", user.toString()), script);
    launcher.succeed("modules install low-share/target/low-share-1.0.nbm");
    assertThat(launcher.succeed("help low-share")).contains("--cutoff", "counts as low");

    launcher.succeed("run line.sgy -o low.sgy stft --window 400 low-share --cutoff 10");
    assertThat(middleOf("low.sgy", 0)).isCloseTo(0, within(0.1));
    Files.writeString(folder.resolve("top.txt"), "CDP TWT\n1 480\n2 490\n20 500\n21 510\n");
    launcher.succeed(
        "run line.sgy -o map.csv --horizon top.txt stft --window 400 low-share --cutoff 40");
    List<String> map = Files.readAllLines(folder.resolve("map.csv"));
    assertThat(map.get(0)).contains("low-share");
    assertThat(lastNumber(map.get(1))).isCloseTo(100, within(0.1));
    assertThat(lastNumber(map.get(map.size() - 1))).isCloseTo(0, within(0.1));

    try (RunningDesktop desktop =
        new RunningDesktop(script, user, Locale.US, folder.resolve("line.sgy").toString())) {
      desktop.trace("Input", 0);
      desktop.menu("Analysis", "Low Share");
      assertThat(desktop.trace("Own View", FIRST_HIGH)[MIDDLE]).isCloseTo(0, within(0.1));
      desktop.enter("low-share --cutoff", "90");
      assertThat(desktop.trace("Own View", FIRST_HIGH)[MIDDLE]).isCloseTo(100, within(0.1));
    }

    launcher.succeed("modules uninstall low-share");
    assertThat(launcher.succeed("list")).contains("stft").doesNotContain("low-share");
    assertThat(user.resolve("modules")).isDirectoryNotContaining("glob:**low-share*");
  }

  @Test
  void theEngineRunsAsALibraryWithNoDesktop() throws Exception {
    Files.writeString(
        folder.resolve("pom.xml"),
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>com.example</groupId>
          <artifactId>peaks</artifactId>
          <version>1.0</version>
          %s
        </project>
        """
            .formatted(block("xml", "<dependencies>")));
    maven.run(
        folder,
        "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
        "-Dmdep.outputFile=jars.txt");
    String jars = Files.readString(folder.resolve("jars.txt"));
    assertThat(Stream.of(jars.split(File.pathSeparator)).map(jar -> new File(jar).getName()))
        .noneMatch(jar -> jar.matches(".*(desktop|workbench|jfree|netbeans).*"))
        .filteredOn(jar -> jar.contains("openide"))
        .allMatch(jar -> jar.contains("util-lookup"));

    Files.writeString(folder.resolve("Peaks.java"), block("java", "class Peaks"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String printed =
        execute(
            java, "-XX:TieredStopAtLevel=1", "-cp", jars, "Peaks.java", "line.sgy", "peaks.sgy");
    assertThat(Double.parseDouble(printed.strip())).isCloseTo(20, within(0.3));
    assertThat(middleOf("peaks.sgy", FIRST_HIGH)).isCloseTo(60, within(0.3));
  }

  /** It uses the figure package, and its POM names only the desktop API. */
  private void addViewerAsWrittenForTheFirstRelease(Path project) throws IOException {
    Path pom = project.resolve("pom.xml");
    String dependency =
        "<dependency><groupId>org.spectrace</groupId><artifactId>spectrace-desktop-api</artifactId>"
            + "<version>"
            + maven.version()
            + "</version></dependency>";
    Files.writeString(
        pom, Files.readString(pom).replace("</dependencies>", dependency + "</dependencies>"));
    Files.writeString(
        project.resolve("src/main/java/com/example/LowShareUi.java"),
        """
        package com.example;

        import java.util.List;
        import org.spectrace.core.model.Progress;
        import org.spectrace.desktop.api.*;
        import org.spectrace.desktop.api.figure.Section;

        @org.openide.util.lookup.ServiceProvider(service = StepUi.class)
        public final class LowShareUi extends StepUi {
          public LowShareUi() {
            super("low-share");
          }

          @Override
          public List<Section> results(Scene scene, Progress progress) {
            return List.of(scene.results(progress).get(0).titled("Own View"));
          }
        }
        """);
  }

  /** The page's fenced block in a language that holds some words. */
  private static String block(String language, String words) throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("spectrace.root"), "docs", "authors.md"));
    return Stream.of(page.split("```"))
        .filter(part -> part.startsWith(language + "\n") && part.contains(words))
        .findFirst()
        .orElseThrow()
        .substring(language.length() + 1);
  }

  private Path unzippedLauncher() throws IOException, InterruptedException {
    String name = "spectrace-" + maven.version();
    Path zip = Path.of(System.getProperty("spectrace.home")).resolveSibling(name + ".zip");
    execute(
        Path.of(System.getProperty("java.home"), "bin", "jar").toString(), "xf", zip.toString());
    Path script = folder.resolve(name + "/bin/spectrace");
    // Unlike unzip, jar drops permissions.
    assertThat(script.toFile().setExecutable(true)).isTrue();
    return script;
  }

  private String execute(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed;
  }

  private double middleOf(String file, int trace) throws IOException {
    return ByteBuffer.wrap(Files.readAllBytes(folder.resolve(file)))
        .getFloat(Tones.FILE_HEADER + trace * Tones.TRACE_BYTES + Tones.TRACE_HEADER + 4 * MIDDLE);
  }

  private static double lastNumber(String row) {
    return Double.parseDouble(row.substring(row.lastIndexOf(',') + 1));
  }
}
