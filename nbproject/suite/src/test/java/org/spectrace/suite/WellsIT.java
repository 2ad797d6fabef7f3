package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A well from its files to the sections and the workspace. */
class WellsIT {
  @TempDir private Path folder;
  private InProcess command;

  @BeforeEach
  void writeWell() throws IOException {
    command = new InProcess(folder);
    Files.writeString(
        folder.resolve("a.las"),
        "~V\nVERS. 2.0 :\n~W\nWELL. A-1 : WELL\nEKB.FT 100 :\n~C\nDEPT.FT :\nGR.GAPI :\n~A\n"
            + "3000 80\n2000 50\n1000 20\n");
    Files.writeString(folder.resolve("path.csv"), "MD (ft);Inc;Azi\n0;30,0;90\n1000;30,0;90\n");
    Files.writeString(folder.resolve("shots.csv"), "MD (m),Time (s)\n1030.48,0.5\n");
  }

  private JsonObject info(String file) throws IOException {
    return JsonParser.parseString(command.run("info " + file + " --json").out()).getAsJsonObject();
  }

  @Test
  void infoGivesLogsAndSurveysInMetres() throws IOException {
    JsonObject logs = info("a.las");
    assertThat(logs.get("well").getAsString()).isEqualTo("A-1");
    assertThat(logs.get("curves").toString()).contains("{\"name\":\"GR\",\"unit\":\"GAPI\"}");
    assertThat(Stream.of("samples", "top", "base").map(key -> logs.get(key).getAsDouble()))
        .containsExactly(3.0, 304.8, 914.4);
    JsonObject survey = info("path.csv");
    assertThat(
            Stream.of("stations", "md", "tvd", "east", "north")
                .mapToDouble(key -> survey.get(key).getAsDouble())
                .toArray())
        .containsExactly(new double[] {2, 304.8, 304.8 * Math.sqrt(0.75), 152.4, 0}, within(1e-3));
  }

  @Test
  void theDesktopAsksWhatIsOpenThenShowsAndKeepsTheWell() throws Exception {
    command.succeed("synth channel -o cube.sgy --inlines 21 --crosslines 21");
    Path workspace = folder.resolve("kept.spectrace");
    try (RunningDesktop desktop =
        new RunningDesktop(folder.resolve("user"), folder.resolve("cube.sgy").toString())) {
      desktop.readout("Input", "");
      desktop.menu("Well", "Import Well…");
      desktop.choose(folder.resolve("a.las"));
      desktop.note("well verdict", "“Inline, crossline”");
      desktop.enter("open --at", "3,4");
      desktop.note("well place", "A-1 starts at inline 3, crossline 4");
      desktop.enter("open --checkshots", folder.resolve("shots.csv").toString());
      desktop.note("well verdict", "one-way or two-way");
      Files.writeString(folder.resolve("owt.csv"), "MD (m),OWT (s)\n1030.48,0.5\n");
      desktop.enter("open --checkshots", folder.resolve("owt.csv").toString());
      desktop.note("well verdict", "Times come from the check shots");
      desktop.press("Import");
      assertThat(desktop.send("tooltip", "side tracks")).isEqualTo("A-1, GR 20 to 80 GAPI");
      desktop.menu("File", "Save Workspace…");
      desktop.choose(workspace);
      RunningDesktop.await(() -> Files.exists(workspace));
      assertThat(Files.readString(workspace).replaceAll("\\s", ""))
          .contains("org.spectrace.desktop.wells", "[[1030.48,1000.0]]");
    }
  }
}
