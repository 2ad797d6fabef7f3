package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code spectrace modules} and Tools &gt; Plugins on one user directory. */
class ModulesIT {
  private static final Path HOME = Path.of(System.getProperty("spectrace.home"));
  private static final Path BUILT_CENTRE = HOME.resolveSibling("update-centre");
  private static final String PCA = "org.spectrace.filters.pca";
  private static final String EJML = "org.spectrace.libs.ejml";
  private static final String CWT = "org.spectrace.transforms.cwt";
  private static final String WVD = "org.spectrace.transforms.wvd";

  @TempDir private Path folder;
  private Path user;
  private Path centre;
  private Launcher command;

  @BeforeEach
  void useAFreshUserDirectory() throws Exception {
    user = folder.resolve("a user");
    centre = folder.resolve("centre");
    command = new Launcher(folder, Map.of("SPECTRACE_USERDIR", user.toString()));
    // Then only pca needs the matrix library.
    command.succeed("modules uninstall channel-thickness wells tie");
  }

  @Test
  void theCommandInstallsFromTheBuiltCentre() throws Exception {
    assertThat(command.run("modules uninstall " + EJML))
        .isEqualTo(
            new Launcher.Result(2, "", EJML + " is needed by " + PCA + "; uninstall that too.\n"));
    command.succeed("modules uninstall pca " + EJML);
    assertThat(command.succeed("list --json")).doesNotContain(PCA);
    assertThat(
            command.succeed("modules install " + PCA + " --from " + Launcher.quoted(BUILT_CENTRE)))
        .contains("Installed " + EJML, "Installed " + PCA);
    assertThat(user.resolve("modules/org-spectrace-filters-pca.jar")).exists();
    assertThat(command.succeed("modules list --json"))
        .containsPattern(PCA + "\",\\s+\"version\": \"[\\d.]+\",\\s+\"state\": \"enabled\"");
  }

  @Test
  void theDesktopAndTheCommandAgree() throws Exception {
    offerUpdates();
    Path damaged = user.resolve("modules/org-spectrace-filters-atrous.jar");
    Files.createDirectories(damaged.getParent());
    Files.writeString(damaged, "not a jar");
    assertThat(command.run("modules uninstall pca " + EJML).err()).contains("filters.atrous");

    try (RunningDesktop desktop = new RunningDesktop(user)) {
      desktop.send("setting", "spectrace.update.centre", centre.toString());
      assertThat(desktop.dismiss()).contains("org.spectrace.filters.atrous", "damaged");
      desktop.send("loaded", PCA, "false");
      desktop.menu("Tools", "Plugins");
      change(desktop, PCA, "Install", "Installed " + EJML);
      desktop.send("loaded", PCA, "true");
      change(desktop, "filters.atrous", "Uninstall", "Uninstalled");
      change(desktop, EJML, "Disable", "is needed by " + PCA);
      change(desktop, PCA, "Disable", "Disabled");
      desktop.send("loaded", PCA, "false");
      assertThat(command.succeed("list --json")).doesNotContain(PCA).contains(WVD);

      command.succeed("modules enable pca");
      desktop.send("loaded", PCA, "true");
      runSeveralAtOnce("pca");
      change(desktop, PCA, "Uninstall", "Uninstalled");
      desktop.send("loaded", PCA, "false");

      change(desktop, WVD, "Update", "digest does not match");
      change(desktop, CWT, "Update", "once the desktop has closed");
      assertThat(command.succeed("modules list")).doesNotContain("99.0");
    }
    try (RunningDesktop desktop = new RunningDesktop(user)) {
      assertThat(desktop.send("loaded", CWT, "true")).isEqualTo("99.0");
      assertThat(desktop.send("loaded", WVD, "true")).isNotEqualTo("99.0");
      assertThat(command.succeed("modules list"))
          .containsPattern(CWT + " +99.0 +enabled")
          .containsPattern(PCA + " +\\S+ +available");
    }
  }

  private static void change(RunningDesktop desktop, String module, String button, String report)
      throws IOException {
    desktop.enter("plugins search", module);
    desktop.press(button);
    desktop.note("plugins report", report);
  }

  private void runSeveralAtOnce(String step) throws Exception {
    String input = Launcher.quoted(HOME.resolve("samples/sample.sgy"));
    List<Process> runs = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      runs.add(command.builder("run " + input + " -o " + i + ".sgy " + step).start());
    }
    for (Process run : runs) {
      assertThat(run.waitFor()).isZero();
    }
    assertThat(folder.resolve("0.sgy"))
        .hasSameBinaryContentAs(folder.resolve("1.sgy"))
        .hasSameBinaryContentAs(folder.resolve("2.sgy"));
  }

  /** Offers version 99.0 of two transforms; the second with the digest of the first. */
  private void offerUpdates() throws Exception {
    Path nbm = Files.createDirectories(centre).resolve("cwt.nbm");
    Files.copy(builtNbm("cwt"), nbm);
    Files.copy(builtNbm("wvd"), centre.resolve("wvd.nbm"));
    try (FileSystem archive = FileSystems.newFileSystem(nbm);
        FileSystem jar =
            FileSystems.newFileSystem(
                archive.getPath("netbeans/modules/org-spectrace-transforms-cwt.jar"))) {
      Path manifest = jar.getPath("META-INF/MANIFEST.MF");
      String text = Files.readString(manifest, StandardCharsets.ISO_8859_1);
      Files.writeString(
          manifest,
          text.replaceFirst("(Specification-Version: )\\S+", "$199.0"),
          StandardCharsets.ISO_8859_1);
    }
    String entry =
        """
        <module distribution="%2$s.nbm">
          <manifest OpenIDE-Module="%1$s" OpenIDE-Module-Specification-Version="99.0"/>
          <message_digest algorithm="SHA-512" value="%3$s"/>
        </module>
        """;
    String digest =
        HexFormat.of()
            .formatHex(MessageDigest.getInstance("SHA-512").digest(Files.readAllBytes(nbm)));
    Files.writeString(
        centre.resolve("updates.xml"),
        "<module_updates>"
            + entry.formatted(CWT, "cwt", digest)
            + entry.formatted(WVD, "wvd", digest)
            + "</module_updates>");
  }

  private static Path builtNbm(String id) throws IOException {
    try (Stream<Path> files = Files.list(BUILT_CENTRE)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith("spectrace-" + id + "-"))
          .findFirst()
          .orElseThrow();
    }
  }
}
