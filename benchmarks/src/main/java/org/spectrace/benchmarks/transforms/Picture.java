package org.spectrace.benchmarks.transforms;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.signal.Floats;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.figure.ColourRange;
import org.spectrace.desktop.api.figure.Display;
import org.spectrace.desktop.api.figure.FigureStyle;
import org.spectrace.desktop.api.figure.Region;
import org.spectrace.desktop.api.figure.Ruler;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.figure.TraceStyle;

/** One trace, and its plane under each transform. */
final class Picture {
  private static final int WIDTH = 400;
  private static final int HEIGHT = 480;
  private static final int COLUMNS = 3;
  private static final float[] TRACE = Traces.of(1400, Picture::signal);
  private static final Sampling SAMPLING = Sampling.inTime(TRACE.length, Traces.INTERVAL);

  private Picture() {}

  /** A reflection, a thin bed, two reflections 60 ms apart, then tones of 20 and 50 Hz. */
  private static double signal(double time) {
    double fade = Math.exp(-Math.pow((time - 1090) / 200, 8));
    return Traces.reflection(time - 130)
        + 0.7 * (Traces.reflection(time - 350) - Traces.reflection(time - 360))
        + Traces.reflection(time - 580)
        + Traces.reflection(time - 640)
        + 0.4 * fade * (Traces.tone(20, time) + Traces.tone(50, time));
  }

  static BufferedImage of(List<String> transforms) {
    List<BufferedImage> panels = new ArrayList<>();
    Ruler one = Ruler.of("Trace", "", 1, column -> 1);
    Section trace = section("The trace", Output.Scale.SIGNED, one, TRACE);
    panels.add(panel(trace.withRange(new ColourRange(-2.5, 2.5)), TraceStyle.WIGGLE));
    transforms.forEach(transform -> panels.add(panel(plane(transform), TraceStyle.DENSITY)));
    int rows = (panels.size() + COLUMNS - 1) / COLUMNS;
    BufferedImage image =
        new BufferedImage(COLUMNS * WIDTH, rows * HEIGHT, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setColor(FigureStyle.light().paper());
    g.fillRect(0, 0, image.getWidth(), image.getHeight());
    for (int i = 0; i < panels.size(); i++) {
      g.drawImage(panels.get(i), i % COLUMNS * WIDTH, i / COLUMNS * HEIGHT, null);
    }
    g.dispose();
    return image;
  }

  private static Section plane(String transform) {
    float[][] plane = Traces.plane(transform, "2:90:0.5", TRACE);
    double peak =
        Arrays.stream(plane).mapToDouble(row -> Floats.peak(row, 0, row.length)).max().orElse(1);
    Ruler across = Ruler.of("Frequency", "Hz", plane.length, row -> 2 + 0.5 * row);
    return section(transform, Output.Scale.MAGNITUDE, across, plane)
        .withRange(new ColourRange(0, peak));
  }

  private static Section section(
      String title, Output.Scale scale, Ruler across, float[]... values) {
    Output output = new Output("amplitude", "Amplitude", Unit.NONE, scale, List.of());
    return Section.of(output, SAMPLING.domain(), across, Ruler.of(SAMPLING), values).titled(title);
  }

  private static BufferedImage panel(Section section, TraceStyle style) {
    Display display = new Display(() -> {});
    display.setTraces(style);
    display.setClip(100);
    Region all = Region.covering(new Span(0, section.across().count()), SAMPLING.all());
    return display.figure(section, all, FigureStyle.light(), WIDTH, HEIGHT).toImage(1);
  }
}
