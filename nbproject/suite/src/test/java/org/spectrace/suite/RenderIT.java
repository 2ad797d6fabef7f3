package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spectrace.desktop.api.figure.ColourMap;

/** {@code spectrace render}, judged by the pixels that it writes. */
class RenderIT {
  @TempDir private static Path folder;
  private static CommandRunner spectrace;

  @BeforeAll
  static void makeACube() throws Exception {
    spectrace = new InProcess(folder);
    spectrace.succeed("synth channel -o cube.sgy");
  }

  @Test
  void drawsASectionWithoutSwingOrTheDisplay() throws Exception {
    ProcessBuilder builder =
        new Launcher(folder, Map.of(JavaOptions.VARIABLE, "-Xlog:class+load:file=classes.txt"))
            .builder("render cube.sgy -o section.png --width 900 --height 500 --dark");
    assertThat(builder.redirectErrorStream(true).start().waitFor()).isZero();

    BufferedImage image = read("section.png");
    assertThat(new int[] {image.getWidth(), image.getHeight()}).containsExactly(900, 500);
    assertThat(new Color(image.getRGB(0, 0)).getRed()).isLessThan(64);
    // Every command loads the lookup library; nothing else of the platform belongs here.
    assertThat(Files.readAllLines(folder.resolve("classes.txt")))
        .anyMatch(line -> line.contains("SectionFigure"))
        .noneMatch(
            line ->
                line.matches(
                    ".*(javax\\.swing|sun\\.awt\\.X11\\.|org\\.netbeans\\.(?!modules\\.openide\\.util)|org\\.openide\\.windows).*"));
  }

  @Test
  void coloursAnOutputReadBackFromSegyByWhatItHolds() throws Exception {
    spectrace.succeed("run cube.sgy -o envelope.sgy envelope");
    spectrace.succeed("render envelope.sgy -o slice.png --slice 100 --range=-2000:-1000");
    assertThat(middle("slice.png")).isEqualTo(new Color(ColourMap.EMBER.rgb(1)));
  }

  @Test
  void blendsThreeColumnsOfAMap() throws Exception {
    Files.writeString(
        folder.resolve("map.csv"),
        """
        inline,crossline,x,y,z,amplitude-20hz,amplitude-35hz,amplitude-50hz
        1,1,0,0,100,10,2,0
        1,2,0,0,100,10,2,0
        2,1,0,0,100,10,2,0
        2,2,0,0,100,10,2,0
        """);
    spectrace.succeed("render map.csv -o rgb.png --range 0:10");
    spectrace.succeed(
        "render map.csv -o cmy.png --range 0:10 --blend cmy --columns amplitude-50hz,amplitude-35hz,amplitude-20hz");
    assertThat(middle("rgb.png")).isEqualTo(new Color(255, 51, 0));
    assertThat(middle("cmy.png")).isEqualTo(new Color(255, 204, 0));
  }

  @Test
  void coherenceDarkensABlend() throws Exception {
    StringBuilder map = new StringBuilder("inline,crossline,x,y,z,red,green,blue,coherence\n");
    // From left to right: no signal, beds, half an edge, an edge, and more beds.
    double[] coherence = {0, 0.9, 0.7, 0.5, 0.9, 0.9, 0.9};
    for (int cell = 0; cell < 2 * coherence.length; cell++) {
      map.append((1 + cell % 2) + "," + (1 + cell / 2) + ",0,0,100,10,2,0,");
      map.append(coherence[cell / 2]).append('\n');
    }
    Files.writeString(folder.resolve("edges.csv"), map);
    spectrace.succeed("render edges.csv -o dark.png --range 0:10");
    BufferedImage image = read("dark.png");
    assertThat(middle("dark.png").getRed()).as("on the edge").isLessThan(64);
    assertThat(new Color(image.getRGB(image.getWidth() * 4 / 5, image.getHeight() / 2)))
        .isEqualTo(new Color(255, 51, 0));
    refused("edges.csv --columns coherence,red,green,blue", "give one that marks edges");
  }

  @Test
  void refusesInOneSentenceAndWritesNothing() throws Exception {
    Files.writeString(folder.resolve("cut.csv"), "inline,crossline,x,y,z,a\n1,1,0,0,100,1\n1,2,0");
    refused("cube.sgy --inline 99999", "has no inline 99999; choose one from");
    refused("cube.sgy --inline 1 --slice 100", "--inline and --slice are different places");
    refused("cube.sgy cube.sgy", "give one, or three");
    refused("cut.csv", "Line 3 of cut.csv has 3 columns, not 6");
  }

  private static void refused(String arguments, String cause) throws Exception {
    Launcher.Result result = spectrace.run("render " + arguments + " -o refused.png");
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(cause).hasLineCount(1);
    assertThat(folder.resolve("refused.png")).doesNotExist();
  }

  private static Color middle(String name) throws IOException {
    BufferedImage image = read(name);
    return new Color(image.getRGB(image.getWidth() / 2, image.getHeight() / 2));
  }

  private static BufferedImage read(String name) throws IOException {
    return ImageIO.read(folder.resolve(name).toFile());
  }
}
