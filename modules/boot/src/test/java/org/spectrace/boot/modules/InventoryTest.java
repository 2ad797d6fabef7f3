package org.spectrace.boot.modules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InventoryTest {
  @TempDir private Path cluster;
  @TempDir private Path user;
  private final List<String> warnings = new ArrayList<>();
  private Path core;
  private Path stft;
  private Path viewer;

  @BeforeEach
  void installThreeModules() throws IOException {
    core = install(cluster, "core", "org.openide.util.lookup > 8.64");
    stft = install(cluster, "stft", "org.netbeans.api.progress/1 > 1.7, core > 1.0");
    viewer = install(cluster, "viewer", "stft");
  }

  @Test
  void findsTheClustersModules() throws IOException {
    assertThat(jars()).containsExactly(core, stft, viewer);
    assertThat(warnings).isEmpty();
  }

  @Test
  void leavesOutWhatTheUserDisabled() throws IOException {
    writeStatus(user, "viewer", "enabled", false);
    assertThat(jars()).containsExactly(core, stft);
  }

  @Test
  void turnsOnWhatAnEnabledModuleNeedsAsThePlatformDoes() throws IOException {
    writeStatus(user, "core", "enabled", false);
    assertThat(jars()).containsExactly(core, stft, viewer);
  }

  @Test
  void namesAllThatNeedsTooNewAModule() throws IOException {
    install(cluster, "stft", "core > 1.0.1");
    assertThat(jars()).containsExactly(core);
    assertThat(warnings)
        .containsExactly(
            "The module stft is left out (it needs core 1.0.1 or later); install it again.",
            "The module viewer is left out (it needs stft, which cannot be loaded); install it again.");
  }

  @Test
  void leavesOutWhatTheUserUninstalled() throws IOException {
    Files.createDirectories(user.resolve("config/Modules"));
    Files.createFile(user.resolve("config/Modules/viewer.xml_hidden"));
    assertThat(jars()).containsExactly(core, stft);
  }

  @Test
  void takesALibraryThatLoadsOnDemand() throws IOException {
    writeStatus(cluster, "core", "autoload", true);
    assertThat(jars()).containsExactly(core, stft, viewer);
  }

  @Test
  void prefersTheUsersOwnModules() throws IOException {
    Path added = install(user, "added", "core");
    Path updated = install(user, "stft", "core");
    assertThat(jars()).containsExactly(added, core, updated, viewer);
  }

  @Test
  void namesADamagedModuleAndKeepsTheRest() throws IOException {
    Files.writeString(viewer, "not a jar");
    assertThat(jars()).containsExactly(core, stft);
    assertThat(warnings).singleElement().asString().contains("viewer");
  }

  private List<Path> jars() throws IOException {
    Inventory inventory = new Inventory(user, cluster);
    warnings.addAll(inventory.warnings());
    return inventory.jars();
  }

  private static Path install(Path folder, String name, String dependencies) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("OpenIDE-Module", name);
    manifest.getMainAttributes().putValue("OpenIDE-Module-Specification-Version", "1.0.0");
    manifest.getMainAttributes().putValue("OpenIDE-Module-Module-Dependencies", dependencies);
    Path jar = Files.createDirectories(folder.resolve("modules")).resolve(name + ".jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    writeStatus(folder, name, "enabled", true);
    return jar;
  }

  private static void writeStatus(Path folder, String name, String parameter, boolean value)
      throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("config/Modules")).resolve(name + ".xml"),
        """
        <module name="%1$s">
            <param name="%2$s">%3$s</param>
            <param name="jar">modules/%1$s.jar</param>
        </module>
        """
            .formatted(name, parameter, value));
  }
}
