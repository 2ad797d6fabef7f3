package org.spectrace.packager;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModuleSetTest {
  @TempDir Path folder;
  private List<Nbm> built;

  @BeforeEach
  void build() throws IOException {
    built =
        List.of(
            nbm("spectrace-core-1.0.nbm", "org.spectrace.core", "org.openide.util > 9.1"),
            nbm("spectrace-matrix-1.0.nbm", "org.spectrace.libs.matrix", ""),
            nbm(
                "spectrace-a-1.0.nbm",
                "org.spectrace.filters.a",
                "org.spectrace.libs.matrix/1 > 1"),
            nbm("spectrace-b-c-1.0.nbm", "org.spectrace.attributes.bc", "org.spectrace.core"));
    nbm("our own.nbm", "com.example.own", "org.spectrace.core > 1.0, org.spectrace.filters.a");
    nbm("needy.nbm", "com.example.needy", "com.example.own");
    Files.writeString(folder.resolve("text.nbm"), "not a zip");
  }

  @Test
  void aLibraryComesOnlyWithAModuleThatNeedsIt() throws IOException {
    assertThat(modulesOf("spectrace-set 1\nb-c")).containsExactly("bc", "core");
    assertThat(modulesOf("spectrace-set 1\norg.spectrace.filters.a"))
        .containsExactly("core", "a", "matrix");
    assertThat(modulesOf("spectrace-set 1\n*")).containsExactly("bc", "core", "a", "matrix");
  }

  @Test
  void anNbmFileBringsWhatItNeeds() throws IOException {
    assertThat(modulesOf("spectrace-set 1\nneedy.nbm\nour own.nbm"))
        .containsExactly("needy", "own", "core", "a", "matrix");
    assertThat(Nbm.read(folder.resolve("our own.nbm")).publishedName())
        .isEqualTo("com-example-own-1.0.nbm");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsWhatEditorsSave(String encoding) throws IOException {
    String text =
        "\ufeff# Équipe\r\n\r\nSpectrace-Set\t1\r\n Update-Center = C:\\a#b\r\nA,\u00a0b-c # both\r\n";
    ModuleSet set = ModuleSet.read(write(text, Charset.forName(encoding)));
    assertThat(set.modules()).extracting(ModuleSet.Entry::text).containsExactly("A", "b-c");
    assertThat(set.setting(ModuleSet.UPDATE_CENTRE).orElseThrow().text()).isEqualTo("C:\\a#b");
    assertThat(Selection.of(set, built)).hasSize(4);
    assertThat(set.name()).isEqualTo("our-team");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a                                    | its first line must be 'spectrace-set 1'
          ''                                   | is not a module set
          spectrace-set 2/a                    | line 1: this Spectrace reads format 1, not 2
          spectrace-set 1                      | names no module
          spectrace-set 1//x                   | line 3: there is no module 'x'; name an NBM file or one of a, b-c.
          spectrace-set 1/colour: red          | line 2: 'colour' is not a setting
          spectrace-set 1/welcome: a/welcome:  | line 3: welcome is given twice
          spectrace-set 1/absent.nbm           | line 2: there is no file
          spectrace-set 1/text.nbm             | line 2: text.nbm is not an NBM
          spectrace-set 1/needy.nbm            | line 2: needy.nbm needs the module com.example.own
          """)
  void aBadSetIsRefusedWithItsLine(String lines, String reason) {
    assertThatThrownBy(() -> modulesOf(lines.replace('/', '\n')))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("our team.set")
        .hasMessageContaining(reason);
  }

  /** The last word of each code name. */
  private List<String> modulesOf(String text) throws IOException {
    return Selection.of(ModuleSet.read(write(text, StandardCharsets.UTF_8)), built).stream()
        .map(module -> module.codeName().replaceFirst(".*\\.", ""))
        .toList();
  }

  private Path write(String text, Charset charset) throws IOException {
    return Files.writeString(folder.resolve("our team.set"), text, charset);
  }

  private Nbm nbm(String name, String codeName, String needs) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      zip.putNextEntry(new ZipEntry("Info/info.xml"));
      String info =
          "<module codenamebase='%s'><manifest OpenIDE-Module-Specification-Version='1.0'"
              + " OpenIDE-Module-Module-Dependencies='%s'/></module>";
      zip.write(info.formatted(codeName, needs).getBytes(StandardCharsets.UTF_8));
    }
    return Nbm.read(folder.resolve(name));
  }
}
