package org.spectrace.models;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.model.Geometry;

/** The files of wells through the channel model, whose first two reflectors bound the fill. */
final class ChannelWells {
  private final Earth earth;
  private final List<ModelWell> wells;

  ChannelWells(Earth earth, int[] traces) {
    this.earth = earth;
    wells =
        IntStream.range(0, traces.length)
            .mapToObj(i -> new ModelWell("W" + (i + 1), earth, traces[i]))
            .toList();
  }

  Map<String, Supplier<Stream<String>>> files() {
    Map<String, Supplier<Stream<String>>> files = new LinkedHashMap<>();
    wells.forEach(well -> files.put(well.name() + ".las", well::logs));
    files.put(
        "tops.csv",
        () -> table("Well,Surface,X,Y,MD (m),TVD (m)", wells.stream().flatMap(this::tops)));
    files.put(
        "thickness.csv",
        () -> table("Well,Inline,Crossline,Thickness (m)", wells.stream().map(this::thickness)));
    files.put(
        "channel-top.csv",
        () ->
            table(
                "Inline,Crossline,TWT (ms)",
                IntStream.range(0, earth.geometry().traceCount())
                    .mapToObj(trace -> lines(trace) + "," + time(trace, 0))));
    return files;
  }

  private static Stream<String> table(String titles, Stream<String> rows) {
    return Stream.concat(Stream.of(titles), rows);
  }

  private Stream<String> tops(ModelWell well) {
    return Stream.of(top(well, "Channel top", 0), top(well, "Channel base", 1));
  }

  private String top(ModelWell well, String name, int reflector) {
    String depth = metres(depth(well, reflector));
    return String.join(",", well.name(), name, well.coordinates(), depth, depth);
  }

  private String thickness(ModelWell well) {
    return String.join(
        ",", well.name(), lines(well.trace()), metres(depth(well, 1) - depth(well, 0)));
  }

  private double depth(ModelWell well, int reflector) {
    return well.depthAt(time(well.trace(), reflector));
  }

  private double time(int trace, int reflector) {
    return earth.reflectors().apply(trace).get(reflector).time();
  }

  private String lines(int trace) {
    Geometry geometry = earth.geometry();
    return geometry.inline(trace) + "," + geometry.crossline(trace);
  }

  private static String metres(double length) {
    return String.format(Locale.ROOT, "%.2f", length);
  }
}
