package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The build's zip, unpacked read-only in a folder with an awkward name. */
class DistributionIT {
  @TempDir static Path folder;
  private static Path home;
  private static Programs programs;
  private static Map<Path, String> unpacked;

  @BeforeAll
  static void unzip() throws Exception {
    programs = new Programs(folder);
    String name = "spectrace-" + Programs.ofBuild("version");
    Path place = folder.resolve("Program Files (x86) & 100%");
    programs.succeed(
        Programs.installed("unzip"), "-q", Programs.TARGET.resolve(name + ".zip"), "-d", place);
    home = place.resolve(name);
    programs.succeed("chmod", "-R", "a-w", home);
    unpacked = times();
  }

  @AfterAll
  static void unlock() throws Exception {
    programs.succeed("chmod", "-R", "u+w", folder);
  }

  /** The Java that runs the tests, and every other from 17 on that is in the usual place. */
  static Set<Path> javas() throws IOException {
    Set<Path> homes = new TreeSet<>(Set.of(Path.of(System.getProperty("java.home")).toRealPath()));
    Path usual = Path.of("/usr/lib/jvm");
    try (Stream<Path> all = Files.isDirectory(usual) ? Files.list(usual) : Stream.empty()) {
      for (Path java : all.filter(one -> Files.exists(one.resolve("release"))).toList()) {
        String release = Files.readString(java.resolve("release"));
        if (release.matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d)\\b.*")) {
          homes.add(java.toRealPath());
        }
      }
    }
    return homes;
  }

  @ParameterizedTest
  @MethodSource("javas")
  void givesWhatTheCheckoutGivesAndWritesNothingInItself(Path java) throws Exception {
    Programs on = programs.with("JAVA_HOME", java);
    Path sample = home.resolve("samples/sample.sgy");
    for (Object launcher :
        List.of(home.resolve("bin/spectrace"), System.getProperty("spectrace.launcher"))) {
      String out = launcher instanceof Path ? "zip.sgy" : "checkout.sgy";
      assertThat(
              on.succeed(
                  launcher, "run", sample, "-o", out, "--overwrite", "cwt", "peak-frequency"))
          .doesNotContainIgnoringCase("warning");
    }
    assertThat(folder.resolve("zip.sgy")).hasSameBinaryContentAs(folder.resolve("checkout.sgy"));
    // Permissions do not bind root, so the times are compared too.
    assertThat(times()).isEqualTo(unpacked);
  }

  @Test
  void theOtherSystemsHaveTheirLaunchers() throws Exception {
    assertThat(programs.succeed(home.resolve("bin/spectrace.command"), "--version"))
        .isEqualTo("Spectrace " + Programs.ofBuild("version") + "\n");
    // cmd.exe misses labels in a file without carriage returns.
    assertThat(Files.readString(home.resolve("bin/spectrace.cmd")))
        .contains("lib\\spectrace-boot.jar")
        .doesNotContainPattern("(?<!\r)\n");
  }

  @Test
  void namesNoUpdateCentreOfTheBuildMachine() throws IOException {
    assertThat(Files.readAllLines(home.resolve("etc/spectrace.properties")))
        .noneMatch(line -> line.startsWith("spectrace.update.centre"));
  }

  @Test
  void everyForeignJarIsListedUnderItsLicence() throws IOException {
    String list = Files.readString(home.resolve("licences/THIRD-PARTY.txt"));
    List<String> foreign =
        unpacked.keySet().stream()
            .filter(file -> file.getFileName().toString().matches("(?!(org-)?spectrace-).*\\.jar"))
            .map(file -> home.relativize(file).toString())
            .toList();
    assertThat(list.lines().filter(line -> line.startsWith(" ")))
        .allMatch(line -> line.matches(".*\\([\\w.-]+:[\\w.-]+:[\\w.-]+\\)"))
        .map(line -> line.strip().split(" ")[0])
        .containsExactlyInAnyOrderElementsOf(foreign);
    Map.of("jfreechart", "Lesser General", "/asm-", "BSD", "org-openide-util", "Apache")
        .forEach(
            (jar, licence) ->
                assertThat(list.split("\n\n"))
                    .filteredOn(group -> group.contains(jar))
                    .singleElement()
                    .asString()
                    .contains(licence));
  }

  private static Map<Path, String> times() throws IOException {
    Map<Path, String> times = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(home)) {
      for (Path path : paths.toList()) {
        times.put(path, Files.getLastModifiedTime(path).toString());
      }
    }
    return times;
  }
}
