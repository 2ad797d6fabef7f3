package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.io.Export;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.figure.ColourMap;
import org.spectrace.desktop.api.figure.Display;
import org.spectrace.desktop.api.figure.FigureStyle;
import org.spectrace.desktop.api.figure.Region;
import org.spectrace.desktop.api.figure.Section;

/** No answer is blank and an unsure one is dimmed, in maps, figures and on the desktop alike. */
class ConfidenceIT {
  @TempDir private static Path folder;
  private static CommandRunner spectrace;

  /** Odd crosslines are picked in the bed, and even ones in the silence far below it. */
  @BeforeAll
  static void makeACubeAndAHorizon() throws Exception {
    spectrace = new InProcess(folder);
    spectrace.succeed(
        "synth channel -o cube.sgy --inlines 3 --crosslines 12 --duration 600 --thickness 18 --edge 16");
    Files.writeString(
        folder.resolve("top.csv"),
        IntStream.range(0, 36)
            .mapToObj(i -> (1 + i / 12) + "," + (1 + i % 12) + "," + (i % 2 == 0 ? 108 : 560))
            .collect(Collectors.joining("\n", "inline,crossline,z\n", "\n")));
  }

  @Test
  void aMapKeepsItsZerosUnlessAskedAndThenLosesNothingElse() throws Exception {
    String chain = " --horizon top.csv stft thickness --ricker 40 --velocity 2000 thin-bed-class";
    spectrace.succeed("run cube.sgy -o zeros.csv" + chain + " peak-frequency peak-amplitude");
    spectrace.succeed(
        "run cube.sgy -o blanks.csv --blank" + chain + " peak-frequency peak-amplitude");

    for (String name :
        List.of(
            "thickness", "thickness-top", "thickness-metres", "thin-bed-class", "peak-frequency")) {
      assertThat(cell("zeros.csv", 2, name)).as(name).isEqualTo("0.0");
      assertThat(cell("blanks.csv", 2, name)).as(name).isEmpty();
      assertThat(cell("blanks.csv", 1, name)).isNotEmpty().isEqualTo(cell("zeros.csv", 1, name));
    }
    assertThat(cell("blanks.csv", 2, "thickness-verdict")).isEqualTo("0.0");
    assertThat(cell("blanks.csv", 2, "peak-amplitude")).isEqualTo("0.0");
    assertThat(spectrace.run("run cube.sgy -o out.sgy --blank envelope").err())
        .contains("--blank needs a horizon");
  }

  /** An opacity of 0 is the blank's colour. The value, 20, is at the top of the range. */
  @ParameterizedTest
  @CsvSource({
    "thickness,        thickness-verdict,             1,   '',       1",
    "thickness,        thickness-verdict,             2,   '',       0.4",
    "thickness,        thickness-verdict,             2,   --no-dim, 1",
    "thickness,        thickness-verdict,             0,   --no-dim, 0",
    "thickness-metres-stratal-0.5, thickness-verdict-stratal-0.5, 2, '', 0.4",
    "thickness-stratal-0.5, thickness-verdict-stratal-1, 2, '', 1",
    "q-factor,         q-factor-fit,                  1,   '',       1",
    "q-factor,         q-factor-fit,                  0.1, '',       0.4"
  })
  void aMapIsDrawnByItsGuideColumn(
      String name, String guide, String value, String option, double opacity) throws Exception {
    Files.writeString(
        folder.resolve("guided.csv"),
        List.of("1,1", "1,2", "2,1", "2,2").stream()
            .map(place -> place + ",0,0,100,20," + value)
            .collect(
                Collectors.joining(
                    "\n", "inline,crossline,x,y,z," + name + "," + guide + "\n", "")));
    String render = "render guided.csv -o map.png --overwrite --range 0:20 " + option;
    assertThat(spectrace.run(render).exit()).isZero();

    BufferedImage image = read("map.png");
    int blue = new Color(image.getRGB(image.getWidth() / 2, image.getHeight() / 2)).getBlue();
    double expected =
        opacity * new Color(ColourMap.LAGOON.rgb(1)).getBlue()
            + (1 - opacity) * FigureStyle.light().blank().getBlue();
    assertThat((double) blue).isBetween(expected - 1, expected + 1);
  }

  @ParameterizedTest
  @CsvSource({
    "thickness, thickness --ricker 40, ''",
    "instantaneous-frequency, instantaneous-frequency, envelope",
    "phase-gradient-25hz, stft phase-gradient --at 25, amplitude --at 25",
    "channel-fill, stft channel-fill, peak-amplitude"
  })
  void renderDrawsThePixelsOfTheDesktop(String name, String chain, String signal) throws Exception {
    try (Volume cube = Volumes.open(folder.resolve("cube.sgy"))) {
      // Written here, since the command under test runs on other kernels, which round otherwise.
      Analysis stored = Analysis.plan(cube, Chain.parse(chain + " " + signal));
      Export.plan(stored, Request.all(cube), folder.resolve(name), false).run(Execution.allCores());
      spectrace.succeed(
          "render %1$s/%1$s.sgy -o %1$s.png --width 600 --height 400 --title T".formatted(name));

      Slice inline = Slice.middleOf(cube.geometry());
      List<Section> results =
          new Scene(cube, inline, Chain.parse(chain), Steps.installed(), any -> {})
              .results(Progress.NONE);
      assertThat(results)
          .as("without the signal")
          .allMatch(each -> each.output().name().startsWith(name));
      Section shown = results.get(0).titled("T");
      Region all = Region.covering(new Span(0, inline.columns()), cube.sampling().all());
      BufferedImage drawn =
          new Display(() -> {}).figure(shown, all, FigureStyle.light(), 600, 400).toImage(1);
      assertThat(shown.isDimmed()).isTrue();
      assertThat(Arrays.mismatch(pixels(read(name + ".png")), pixels(drawn))).isNegative();
    }
  }

  @Test
  void renderTakesNoGuideFromAnotherRunAndSaysWhatIsMissing() throws Exception {
    spectrace.succeed("run cube.sgy -o peak-amplitude.sgy cwt peak-amplitude");
    spectrace.succeed("run cube.sgy -o any-name.sgy stft peak-frequency");

    Launcher.Result result = spectrace.run("render any-name.sgy -o alone.png");
    assertThat(result.exit()).isZero();
    assertThat(result.err()).contains("is not dimmed", "add peak-amplitude to the chain");
    assertThat(spectrace.run("render any-name.sgy -o plain.png --no-dim").err()).isEmpty();
    assertThat(folder.resolve("alone.png")).hasSameBinaryContentAs(folder.resolve("plain.png"));
  }

  @Test
  void theDesktopExportsBlanksAndCopiesACommandThatDoesToo() throws Exception {
    Path exported = folder.resolve("exported.csv");
    try (RunningDesktop desktop =
        new RunningDesktop(
            folder.resolve("user"),
            folder.resolve("cube.sgy").toString(),
            folder.resolve("top.csv").toString())) {
      desktop.send("frequency", "text", "view position", "0");
      desktop.menu("Analysis", "Peak Frequency");
      desktop.trace("Peak Frequency", 1);
      desktop.menu("Horizon", "Export Map…");
      desktop.choose(exported);
      RunningDesktop.await(() -> Files.exists(exported));
      desktop.menu("File", "Copy as Command");
      spectrace.succeed(desktop.send("clipboard").replaceFirst("spectrace ", ""));

      desktop.menu("Analysis", "Q Factor");
      desktop.note("advice", "Absorption");
    }
    assertThat(cell("exported.csv", 1, "peak-frequency")).isNotEmpty();
    assertThat(cell("exported.csv", 2, "peak-frequency")).isEmpty();
    assertThat(exported).hasSameBinaryContentAs(folder.resolve("map.csv"));
  }

  private static String cell(String file, int row, String column) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(file));
    return lines.get(row).split(",", -1)[List.of(lines.get(0).split(",")).indexOf(column)];
  }

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  private static BufferedImage read(String name) throws IOException {
    return ImageIO.read(folder.resolve(name).toFile());
  }
}
