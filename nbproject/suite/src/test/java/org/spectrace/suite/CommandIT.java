package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Step;
import org.spectrace.testkit.PublicData;
import org.spectrace.testkit.Signals;

class CommandIT {
  private static final Path SAMPLE =
      Path.of(System.getProperty("spectrace.root"), "test-data", "sample.sgy");

  @TempDir private Path folder;
  private Launcher spectrace;
  private CommandRunner inProcess;

  @BeforeEach
  void copyTheSample() throws IOException {
    spectrace = new Launcher(folder);
    inProcess = new InProcess(folder);
    Files.copy(SAMPLE, folder.resolve("line.sgy"));
  }

  private float[] trace(String file, int index) {
    try (Volume volume = Volumes.open(folder.resolve(file))) {
      return volume.trace(index);
    }
  }

  @Test
  void theRealLineGivesTheReferencePeaks() throws Exception {
    String line = Launcher.quoted(PublicData.file("real/penobscot_xl1155.sgy"));
    String listed =
        spectrace
            .asShipped()
            .succeed(
                "run "
                    + line
                    + " -o out stft --window 128 --freqs 5:80:1 peak-frequency --refine none peak-amplitude --refine none");
    assertThat(listed.lines()).containsExactly("out/peak-frequency.sgy", "out/peak-amplitude.sgy");
    PublicData.assertMatchesReference(
        trace("out/peak-amplitude.sgy", 300), "stft_peak_amplitude", 1e-4);
    assertThat(trace("out/peak-frequency.sgy", 300)[500])
        .isEqualTo(PublicData.reference("stft_peak_frequency")[500]);
  }

  @Test
  void theSampleIsWhatTheProductGenerates() throws Exception {
    spectrace.succeed("synth sample -o made.sgy");
    assertThat(Signals.greatestDifference(trace("made.sgy", 130), trace("line.sgy", 130)))
        .isLessThan(1e-7);
  }

  @Test
  void aCropKeepsItsPlaceAndOptionsMayFollowTheSteps() throws Exception {
    inProcess.succeed("run line.sgy -o amplitude stft amplitude --at 30");
    inProcess.succeed(
        "run line.sgy --crosslines 11:31:10 stft amplitude --at 30 --time 200:400 --threads 1 -o part.sgy");
    assertThat(trace("part.sgy", 1))
        .isEqualTo(Arrays.copyOfRange(trace("amplitude/amplitude-30hz.sgy", 20), 50, 101));
    JsonObject info =
        JsonParser.parseString(inProcess.succeed("info part.sgy --json")).getAsJsonObject();
    JsonElement expected =
        JsonParser.parseString(
            "{traces: 3, samples: 51, interval: 4, start: 200, format: 5, byteOrder: big, geometry: '2d'}");
    assertThat(info.asMap()).containsAllEntriesOf(expected.getAsJsonObject().asMap());
  }

  @Test
  void aStepMayComeTwiceWithOtherOptions() throws Exception {
    assertThat(
            inProcess
                .succeed("run line.sgy -o phase stft phase --at 20 amplitude --at 9 phase --at 40")
                .lines())
        .containsExactly("phase/phase-20hz.sgy", "phase/amplitude-9hz.sgy", "phase/phase-40hz.sgy");
  }

  @Test
  void infoGivesACubesLines() throws Exception {
    String json =
        spectrace.succeed("info --json " + Launcher.quoted(PublicData.file("segy-forms/f3.sgy")));
    JsonElement expected =
        JsonParser.parseString(
            "{geometry: '3d', inlines: {first: 111, last: 133, step: 1}, crosslines: {first: 875, last: 892, step: 1}}");
    assertThat(JsonParser.parseString(json).getAsJsonObject().asMap())
        .containsAllEntriesOf(expected.getAsJsonObject().asMap());
  }

  @Test
  void everyStepIsListedInAModuleOfItsOwnAndHasHelp() throws Exception {
    List<JsonObject> listed =
        JsonParser.parseString(spectrace.succeed("list --json")).getAsJsonArray().asList().stream()
            .map(JsonElement::getAsJsonObject)
            .toList();
    assertThat(listed).hasSameSizeAs(Steps.installed().all());
    assertThat(listed)
        .extracting(entry -> entry.get("module").getAsString())
        .doesNotHaveDuplicates();
    for (JsonObject entry : listed) {
      Step step = Steps.installed().get(entry.get("id").getAsString());
      assertThat(entry.get("kind").getAsString()).isEqualTo(step.kind().word());
      String help = inProcess.succeed("run " + step.id() + " --help");
      assertThat(help).contains(step.declaration().title());
      step.parameters().forEach(parameter -> assertThat(help).contains(parameter.toString()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run missing.sgy -o out stft amplitude | missing.sgy does not exist",
        "run empty.sgy -o out stft amplitude | empty",
        "info notes.sgy | SEG-Y",
        "run line.sgy -o out stft --freqs 5:200:1 amplitude | 125 Hz",
        "run line.sgy -o notes.sgy stft peak-frequency | --overwrite",
        "run line.sgy -o line.sgy --overwrite | input",
        "run line.sgy -o one.sgy stft peak-frequency peak-amplitude | folder",
        "run line.sgy -o out stft peak | No step named 'peak'",
        "run line.sgy -o out stft --widow 9 phase | stft has no option --widow",
        "run line.sgy -o out peak-frequency | needs a transform",
        "run line.sgy -o out --crosslines 900:999 | crosslines 1 to 241",
        "run line.sgy stft phase | -o",
        "run line.sgy -o map.csv | give a .sgy file or a folder",
        "synth nothing -o out.sgy | nothing",
        "frobnicate | neither a command nor an existing file"
      })
  void badInputGetsOneSentenceAndLeavesNothing(String arguments, String cause) throws Exception {
    Files.createFile(folder.resolve("empty.sgy"));
    String notes = "Not seismic data.\n".repeat(500);
    Files.writeString(folder.resolve("notes.sgy"), notes);
    // The launcher decides what is no command, and passes every exit code on alike.
    Launcher.Result result = (arguments.contains(" ") ? inProcess : spectrace).run(arguments);
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).hasLineCount(1).contains(cause).endsWith(".\n");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("line.sgy", "empty.sgy", "notes.sgy");
    assertThat(folder.resolve("notes.sgy")).hasContent(notes);
    assertThat(folder.resolve("line.sgy")).hasSameBinaryContentAs(SAMPLE);
  }
}
