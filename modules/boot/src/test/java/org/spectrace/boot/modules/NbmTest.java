package org.spectrace.boot.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class NbmTest {
  @TempDir private Path folder;
  private Fixture suite;

  @BeforeEach
  void begin() throws IOException {
    suite = new Fixture(folder);
  }

  private void install(Path... nbms) {
    suite.modules().install(List.of(nbms).stream().map(Path::toString).toList());
  }

  private Map<String, String> unpacked(byte[] archive) throws IOException {
    Path into = Files.createTempDirectory(folder, "");
    Map<String, String> files = new TreeMap<>();
    Nbm nbm = Nbm.unpack(Files.write(into.resolve("a.nbm"), archive), "a.nbm", into);
    for (Map.Entry<String, Path> file : nbm.files().entrySet()) {
      files.put(file.getKey(), Files.readString(file.getValue(), StandardCharsets.ISO_8859_1));
    }
    return files;
  }

  /** A bit in a date, for example, does no harm. */
  @Test
  void aFlippedBitAnywhereIsRefusedOrChangesNoFile() throws Exception {
    byte[] sound = Files.readAllBytes(suite.offer("b.step", "1.0", ""));
    Map<String, String> expected = unpacked(sound);
    for (int at = 0; at < sound.length; at++) {
      byte[] flipped = sound.clone();
      flipped[at] ^= (byte) (1 << at % 8);
      try {
        assertThat(unpacked(flipped)).as("byte %d", at).isEqualTo(expected);
      } catch (Refusal e) {
        assertThat(e).hasMessageEndingWith("ask for a sound copy.");
      }
    }
  }

  @Test
  void aLibraryThatWasPackedDamagedLeavesTheWorkingModule() throws Exception {
    install(suite.offer("b.step", "1.0", ""));
    Map<String, String> before = suite.userFiles();
    Path next = suite.offer("b.step", "1.1", "");
    Fixture.alter(next, "netbeans/modules/ext/library.jar", "PK, and cut short");
    assertThatThrownBy(() -> install(next)).hasMessageContaining("cannot be read as an NBM");
    assertThat(suite.userFiles()).isEqualTo(before);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aModuleForAnotherSystemIsRefused() throws IOException {
    String requires = "OpenIDE-Module-Requires: org.openide.modules.os.";
    Path windows = suite.nbm("b.windows", requires + "Windows", "");
    assertThatThrownBy(() -> install(windows)).hasMessageContaining("runs only on Windows");
    install(suite.nbm("b.unix", requires + "Unix, org.openide.modules.ModuleFormat1", ""));
    assertThat(suite.states()).containsExactly("b.unix 0 enabled");
  }

  @Test
  void aTokenNeedsAModuleThatProvidesIt() throws IOException {
    Path user = suite.nbm("b.user", "OpenIDE-Module-Needs: b.Licence", "");
    assertThatThrownBy(() -> install(user)).hasMessageContaining("requires b.Licence");
    install(user, suite.nbm("b.giver", "OpenIDE-Module-Provides: b.Licence", ""));
    assertThat(suite.modules().inventory().enabled()).containsOnly("b.user", "b.giver");
  }

  @Test
  void theTitleMayStandInABundle() throws IOException {
    install(
        suite.nbm(
            "b.step",
            "OpenIDE-Module-Localizing-Bundle: Bundle.properties",
            "OpenIDE-Module-Name=Süße\nOpenIDE-Module-Display-Category=Spectrum"));
    assertThat(suite.modules().list(warning -> {}).get(0).module())
        .extracting(Descriptor::title, Descriptor::category)
        .containsExactly("Süße", "Spectrum");
  }
}
