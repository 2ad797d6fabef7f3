package org.spectrace.desktop.workbench.model;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;

/**
 * Release 1.0.0 ignored some headers, such as a lag time or a unit of feet. A horizon made then
 * lies on its event only under that reading, or after it is carried over to the corrected one.
 */
public final class Release1Reading {
  /** The reader's flag that gives that reading. */
  private static final String FLAG = "legacy-headers";

  private Release1Reading() {}

  public static boolean isIn(Map<String, String> overrides) {
    return "true".equals(overrides.get(FLAG));
  }

  /** Whether a file's format was read in another way then. */
  public static boolean existsFor(Path file) {
    return Volumes.formatFor(file).options().stream()
        .anyMatch(option -> option.name().equals(FLAG));
  }

  public static Map<String, String> addedTo(Map<String, String> overrides) {
    Map<String, String> more = new LinkedHashMap<>(overrides);
    more.put(FLAG, "true");
    return more;
  }

  /** A horizon on the same samples of the same traces, under another reading of its file. */
  public static Horizon carried(Horizon horizon, Sampling pickedOn, Volume onto) {
    Geometry from = horizon.geometry();
    Geometry to = onto.geometry();
    IntUnaryOperator origin =
        from.traceCount() == to.traceCount() ? trace -> trace : byLineNumbers(from, to);
    return Horizon.of(
        horizon.name(),
        to,
        trace -> {
          int old = origin.applyAsInt(trace);
          double time = old == Geometry.NO_TRACE ? Double.NaN : horizon.time(old);
          return pickedOn.equals(onto.sampling())
              ? time
              : onto.sampling().timeAt(pickedOn.indexOf(time));
        });
  }

  private static IntUnaryOperator byLineNumbers(Geometry from, Geometry to) {
    Map<List<Integer>, Integer> traces = new HashMap<>();
    for (int trace = 0; trace < from.traceCount(); trace++) {
      traces.putIfAbsent(List.of(from.inline(trace), from.crossline(trace)), trace);
    }
    return trace ->
        traces.getOrDefault(List.of(to.inline(trace), to.crossline(trace)), Geometry.NO_TRACE);
  }
}
