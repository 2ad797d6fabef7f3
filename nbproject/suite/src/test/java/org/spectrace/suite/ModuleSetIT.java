package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.step.Step;

/** Packs sets as {@code -Dset} does, from the modules that the build has made. */
class ModuleSetIT {
  private static final String PASSWORD = "SPECTRACE_KEYSTORE_PASSWORD";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"thin-beds", "channels", "attenuation", "horizons", "all"})
  void aShippedSetHoldsItsStepsAndNoOthers(String name) throws Exception {
    Programs programs = new Programs(folder);
    assertThat(pack(programs, "set=" + name).text()).contains("modules are in");
    Path set = folder.resolve("sets/" + name);
    List<String> lines = Files.readAllLines(Path.of(Programs.ofBuild("sets"), name + ".set"));
    List<String> wanted =
        Steps.installed().all().stream()
            .map(Step::id)
            .filter(id -> lines.contains(id) || lines.contains("*"))
            .toList();
    assertThat(programs.succeed(set.resolve("spectrace/bin/spectrace"), "list").lines())
        .map(line -> line.split(" ")[0])
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(wanted);
    assertThat(found("codenamebase=\"(.*?)\"", set.resolve("update-centre/updates.xml")))
        .map(codeName -> codeName.replace('.', '-') + ".xml")
        .containsExactlyInAnyOrder(
            set.resolve("spectrace/spectrace/config/Modules").toFile().list());
    boolean wells = lines.contains("wells") || lines.contains("*");
    for (String module : List.of("desktop-wells", "wells-model")) {
      assertThat(
              Files.exists(
                  set.resolve("spectrace/spectrace/modules/org-spectrace-" + module + ".jar")))
          .isEqualTo(wells);
    }
    // Of the shipped sets' modules, only pca and the well tie need this library.
    boolean matrices = wanted.contains("pca") || wells;
    assertThat(Files.exists(set.resolve("spectrace/spectrace/modules/ext/org.spectrace.libs.ejml")))
        .isEqualTo(matrices);
    assertThat(Files.readString(set.resolve("spectrace/licences/THIRD-PARTY.txt")).contains("ejml"))
        .isEqualTo(matrices);
    assertThat(found("(?m)^spectrace.welcome.chain=(\\S+)", settingsOf(set)))
        .singleElement()
        .isIn(wanted);
    assertThat(set.resolve("spectrace-" + name + "-" + Programs.ofBuild("version") + ".zip"))
        .isNotEmptyFile();
  }

  @Test
  void anAdminsSetIsSignedWithTheirKey() throws Exception {
    Programs programs = new Programs(folder).with(PASSWORD, "our secret");
    String store = " -keystore keys.p12 -storepass:env " + PASSWORD;
    programs.succeed(
        words("keytool", "-genkeypair -keyalg RSA -alias team -dname CN=Team" + store));
    Files.writeString(
        folder.resolve("our team.txt"), "spectrace-set 1\nupdate-centre: S:\\modules\nenvelope\n");
    String[] request = {"set=our team.txt", "keystore=keys.p12"};
    assertThat(pack(programs, request).text()).contains("modules are in");

    Path set = folder.resolve("sets/our-team");
    assertThat(Files.readAllLines(settingsOf(set)))
        .contains("spectrace.update.centre=S:\\\\modules", "spectrace.welcome.chain=");
    Programs centre = new Programs(set.resolve("update-centre"));
    Path catalogue = centre.folder().resolve("updates.xml");
    List<String> files = found("distribution=\"(.*?)\"", catalogue);
    assertThat(
            centre.succeed(Stream.concat(Stream.of("sha512sum"), files.stream()).toArray()).lines())
        .map(line -> line.split(" ")[0])
        .containsExactlyElementsOf(found("algorithm=\"SHA-512\" value=\"(.*?)\"", catalogue));
    String nbm = "sets/our-team/update-centre/" + files.get(0);
    assertThat(
            programs.succeed(words("jarsigner", "-verify -strict" + store + " " + nbm + " team")))
        .contains("jar verified");

    byte[] before = Files.readAllBytes(catalogue);
    assertRefused(pack(programs.with(PASSWORD, "wrong"), request), "does not open");
    assertRefused(pack(programs, request[0], request[1], "alias=other"), "[team]");
    assertRefused(pack(programs, request[0], "keystore=our team.txt"), "is not a PKCS12");
    assertThat(catalogue).hasBinaryContent(before);
  }

  @Test
  void aSetOfTheFirstReleaseIsPackedWithItsModule() throws Exception {
    Programs programs = new Programs(folder);
    assertThat(pack(programs, "set=" + FirstRelease.FILES.resolve("team.set")).text())
        .contains("modules are in");
    Path set = folder.resolve("sets/team");
    assertThat(programs.succeed(set.resolve("spectrace/bin/spectrace"), "list").lines())
        .map(line -> line.split(" ")[0])
        .containsExactlyInAnyOrder("stft", "amplitude", "low-share");
    assertThat(Files.readAllLines(settingsOf(set))).contains("spectrace.update.centre=../centre");
  }

  @Test
  void relativePathsStartWhereMavenWasRun() throws IOException {
    assertThat(Path.of(Programs.ofBuild("from"))).isAbsolute().isDirectory();
  }

  @Test
  void aBadSetLeavesNothing() throws Exception {
    Programs programs = new Programs(folder);
    assertRefused(pack(programs, "set=gas"), "one of all, attenuation, channels");
    Files.writeString(folder.resolve("a.set"), "spectrace-set 1\nwelcome: cwt amplitude\ncwt\n");
    assertRefused(pack(programs, "set=a.set"), "line 2: this set cannot run its welcome");
    assertThat(folder.resolve("sets")).isEmptyDirectory();
  }

  private static void assertRefused(Programs.Result result, String reason) {
    assertThat(result.text()).contains(reason).hasLineCount(1);
    assertThat(result.exit()).isEqualTo(2);
  }

  private Programs.Result pack(Programs programs, String... request) throws Exception {
    Stream<Object> command =
        Stream.of(
            Programs.jdk("java"),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            Programs.ofBuild("packager"),
            "org.spectrace.packager.Packager",
            Programs.TARGET.resolve("packager.properties"),
            "from=" + folder,
            "target=" + folder);
    return programs.run(Stream.concat(command, Stream.of(request)).toArray());
  }

  private static Object[] words(String tool, String arguments) {
    return Stream.concat(
            Stream.of(Programs.jdk(tool), "-J-XX:TieredStopAtLevel=1"),
            Stream.of(arguments.split(" ")))
        .toArray();
  }

  private static Path settingsOf(Path set) {
    return set.resolve("spectrace/etc/spectrace.properties");
  }

  private static List<String> found(String pattern, Path file) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(file))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
