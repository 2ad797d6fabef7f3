package org.spectrace.wells.tie;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.parameter.DataShape;

/** Chooses the samples at which a synthetic and a trace are compared. */
final class TieWindow {
  private static final int FEWEST_SAMPLES = 16;

  /** Where sonic and density share less than this, at the usual sampling, the sonic decides. */
  private static final double SHORTEST_SHARED = 200;

  private TieWindow() {}

  /** What was asked for, as far as logs and traces go; by default, what the two logs share. */
  static Span of(
      String well,
      ElasticLogs logs,
      DataShape data,
      Optional<Range> asked,
      Consumer<String> warnings) {
    Sampling sampling = data.sampling();
    Range logged =
        (asked.isPresent() ? logs.ends() : logs.extent(data.time(SHORTEST_SHARED)))
            .orElseThrow(
                () ->
                    new InputException(
                        well
                            + " has no sonic or density log with plausible values; name them with"
                            + " --sonic and --density, or check their units."));
    Range wanted = asked.orElse(logged);
    double from = Math.max(Math.max(wanted.from(), logged.from()), sampling.start());
    double to = Math.min(Math.min(wanted.to(), logged.to()), sampling.end());
    if (to - from < FEWEST_SAMPLES * sampling.interval()) {
      throw new InputException(
          "The logs of "
              + well
              + " run from "
              + words(logged)
              + asked.map(range -> ", the window from " + words(range)).orElse("")
              + " and the traces from "
              + words(new Range(sampling.start(), sampling.end()))
              + ", which leaves too little to compare; check "
              + (asked.isPresent() ? "--time, " : "")
              + "the check shots and the datum.");
    }
    if (asked.isPresent()
        && Math.max(from - wanted.from(), wanted.to() - to) > 2 * sampling.interval()) {
      warnings.accept(
          "The window is cut to "
              + words(new Range(from, to))
              + ", where there are both logs and traces.");
    }
    return sampling.within(new Range(from, to));
  }

  /** Without the zeros of a mute at either end. */
  static Span live(String well, Span span, double[] trace) {
    int[] live = IntStream.range(0, trace.length).filter(i -> trace[i] != 0).toArray();
    if (live.length < FEWEST_SAMPLES / 2 || Samples.peak(Samples.standardised(trace)) == 0) {
      throw new InputException(
          "The trace at " + well + " is dead in the window; check --time, or move it with --at.");
    }
    Span cut = new Span(span.from() + live[0], span.from() + live[live.length - 1] + 1);
    return cut.length() < FEWEST_SAMPLES ? span : cut;
  }

  static String words(Range times) {
    return Math.round(times.from()) + " to " + Math.round(times.to()) + " ms";
  }
}
