package org.spectrace.desktop.workbench.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.LineGeometry;

class WorkspaceFileTest {
  /**
   * As version 1 was released. This text must open in every later release. Python packed the picks.
   */
  private static final String VERSION_ONE =
      """
      {"format": "spectrace-workspace", "version": 1, "remembered": [], "data": [{
        "name": "line.sgy", "file": "/surveys/line.sgy", "relativeFile": "data/line.sgy",
        "overrides": {"domain": "depth"}, "survey": 3971222516, "state": {"zoom": "2"},
        "display": {"clip": "95"},
        "tabs": [{"chain": "absent --on=true --at 20,35", "settings": {"a": "b"}, "current": true}],
        "horizons": [{"name": "Top <sand>", "picks": "H4sIAAAAAAACA3OIFGAAgfofYIrhAAeEBgC5dw8sGAAAAA=="}]}]}
      """;

  private static final Geometry LINE = LineGeometry.ofTraces(3);

  @TempDir private Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("a.spectrace"), text);
  }

  @Test
  void versionOneOpensWholeEvenWithoutItsSteps() throws IOException {
    Stored.Data data = WorkspaceFile.read(file(VERSION_ONE)).open().get(0);
    assertThat(data.source())
        .isEqualTo(
            new Stored.Source(
                "line.sgy",
                Optional.of(Path.of("/surveys/line.sgy")),
                Map.of("domain", "depth"),
                Snapshots.surveyOf(LINE),
                true));
    assertThat(data.state()).isEqualTo(Map.of("zoom", "2"));
    assertThat(data.display()).isEqualTo(Map.of("clip", "95"));
    assertThat(data.tabs())
        .containsExactly(
            new Stored.Tab(
                Chain.of(StepCall.of("absent").with("on", "true").with("at", "20,35")),
                Map.of("a", "b"),
                true));
    assertThat(data.parts()).containsOnlyKeys("horizons");
    assertThat(data.parts().get("horizons").version()).isEqualTo(1);
    assertThat(data.parts().get("horizons").content().get().toString())
        .contains("Top <sand>", "H4sIAAAAAAACA3OIFGAA");
  }

  @Test
  void aFolderWithTheWorkspaceAndItsDataCanBeMoved() throws IOException {
    Path line =
        Files.createFile(Files.createDirectories(folder.resolve("old/data")).resolve("line.sgy"));
    JsonElement content = JsonParser.parseString("{\"depth\": 1.10, \"top\": null}");
    Stored.Source source = new Stored.Source("line.sgy", Optional.of(line), Map.of(), 1, false);
    Stored.Data data =
        new Stored.Data(
            source,
            Map.of(),
            Map.of(),
            Map.of("com.acme.wells", new Stored.Part(3, () -> content)),
            List.of());
    WorkspaceFile.write(new Stored(List.of(data), List.of()), folder.resolve("old/a.spectrace"));
    Files.move(folder.resolve("old"), folder.resolve("new"));

    Stored.Data read = WorkspaceFile.read(folder.resolve("new/a.spectrace")).open().get(0);
    assertThat(read.source().file()).contains(folder.resolve("new/data/line.sgy"));
    assertThat(read.parts().get("com.acme.wells").version()).isEqualTo(3);
    assertThat(read.parts().get("com.acme.wells").content().get()).isEqualTo(content);
  }

  @Test
  void laterVersionsAndDamageAreRefusedWithASentence() throws IOException {
    Path later = file(VERSION_ONE.replace("\"version\": 1", "\"version\": 3"));
    assertThatThrownBy(() -> WorkspaceFile.read(later)).hasMessageContaining("update Spectrace");
    for (String text :
        List.of(
            "", "[]", VERSION_ONE.substring(0, 200), VERSION_ONE.replace("\"tabs\"", "\"x\""))) {
      Path damaged = file(text);
      assertThatThrownBy(() -> WorkspaceFile.read(damaged))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("damaged");
    }
  }

  @Test
  void aMissingStepKeepsItsOptionsAndItsModule(@TempDir Path place) throws IOException {
    String text =
        """
        {"format": "spectrace-workspace", "version": 1, "remembered": [], "data": [
          {"name": "wedge", "overrides": {}, "survey": 1, "state": {}, "display": {}, "horizons": [], "tabs": [
            {"chain": "sweetness --floor 2", "modules": {"sweetness": "com.acme.sweet"}, "settings": {}, "current": true}]}]}
        """;
    Path again = place.resolve("again.spectrace");
    WorkspaceFile.write(
        WorkspaceFile.read(Files.writeString(place.resolve("given.spectrace"), text)), again);
    assertThat(again)
        .content()
        .contains("\"sweetness --floor 2\"", "\"sweetness\": \"com.acme.sweet\"");
  }
}
