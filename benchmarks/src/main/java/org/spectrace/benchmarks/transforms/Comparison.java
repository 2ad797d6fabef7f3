package org.spectrace.benchmarks.transforms;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.io.Destination;
import org.spectrace.core.step.Capability;
import org.spectrace.core.step.Transform;
import org.spectrace.desktop.api.figure.Png;

/** Rewrites the measured part of a page, and its picture, from every installed transform. */
public final class Comparison {
  private static final String START = "<!-- Written by benchmarks/transforms -->\n";
  private static final String END = "<!-- End of what is written -->\n";

  /** Options that change a transform's character enough to earn a row beside its defaults. */
  private static final Map<String, String> VARIANTS =
      Map.of("wvd", "--lag-window 128 --time-window 48", "matching-pursuit", "--atom ricker");

  private static final String HEADING =
      """
      | Transform | Phase | Time at 20 Hz, ms | at 50 Hz | Frequency at 20 Hz, Hz | at 50 Hz | Ghost | Noise, dB | Cost |
      |---|---|--:|--:|--:|--:|--:|--:|--:|
      """;

  private Comparison() {}

  /** Takes the page and the picture. */
  public static void main(String[] args) throws IOException {
    Path page = Path.of(args[0]);
    String text = Files.readString(page);
    int from = text.indexOf(START);
    int to = text.indexOf(END);
    if (from < 0 || to < from) {
      throw new IOException(page + " has lost the two comments that mark its table.");
    }
    List<String> transforms =
        Steps.installed().all().stream()
            .filter(Transform.class::isInstance)
            .flatMap(step -> withVariant(step.id()))
            .toList();
    String table = table(transforms);
    Png.write(Picture.of(transforms), Destination.of(List.of(Path.of(args[1])), List.of(), true));
    Files.writeString(page, text.substring(0, from) + START + table + text.substring(to));
    System.out.print(table);
  }

  private static Stream<String> withVariant(String id) {
    return VARIANTS.containsKey(id) ? Stream.of(id, id + " " + VARIANTS.get(id)) : Stream.of(id);
  }

  private static String table(List<String> transforms) throws IOException {
    double[] costs = transforms.stream().map(Measures::new).mapToDouble(Measures::cost).toArray();
    StringBuilder table = new StringBuilder("\n" + HEADING);
    for (int i = 0; i < costs.length; i++) {
      table.append(row(transforms.get(i), costs[i] / costs[0]));
    }
    return table
        + String.format(
            Locale.ROOT,
            "\nA cost of 1 is %s ms a trace, on one core of %s with Java %d.\n\n",
            twoDigits(costs[0]),
            processor(),
            Runtime.version().feature());
  }

  private static String row(String transform, double cost) {
    Measures measures = new Measures(transform);
    boolean phase =
        Steps.installed().get(transform.split(" ", -1)[0]) instanceof Transform step
            && step.capabilities().contains(Capability.PHASE);
    return String.format(
            Locale.ROOT,
            "| `%s` | %s | %.0f | %.0f | %.1f | %.1f | %.0f%% | %s | %s |\n",
            transform,
            phase ? "Yes" : "No",
            measures.duration(20),
            measures.duration(50),
            measures.bandwidth(20),
            measures.bandwidth(50),
            100 * measures.ghost(),
            Integer.toString(measures.noiseTolerated()).replace('-', '−'),
            twoDigits(cost))
        .replace("NaN", "Wide");
  }

  private static String twoDigits(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(2)).toPlainString();
  }

  private static String processor() throws IOException {
    Path linux = Path.of("/proc/cpuinfo");
    List<String> lines = Files.isReadable(linux) ? Files.readAllLines(linux) : List.of();
    return lines.stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(System.getProperty("os.arch"));
  }
}
