package org.spectrace.core.io;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.Sink;
import org.spectrace.core.horizon.Flattening;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.TracePath;
import org.spectrace.core.model.Unit;

/**
 * How an export lays out its traces, where that is not as they lie in the volume.
 *
 * @param path the arbitrary line that the request's traces follow
 * @param flattening how each trace is moved once it is computed
 */
public record Arrangement(Optional<TracePath> path, Optional<Flattening> flattening) {
  /**
   * Starts the line of an output's description that makes readers take its traces in file order.
   */
  public static final String ARBITRARY_LINE = "Arbitrary line: ";

  /** Traces as they lie. */
  public static final Arrangement PLAIN = new Arrangement(Optional.empty(), Optional.empty());

  /** The path's traces in place of a request's own, if there is a path. */
  public Request of(Request request, Geometry geometry) {
    return path.map(line -> Request.of(line.traces(geometry), request.span(0))).orElse(request);
  }

  List<String> description(Domain domain) {
    return Stream.concat(
            path.map(line -> ARBITRARY_LINE + line.name()).stream(),
            flattening
                .map(
                    how ->
                        "Flattened on "
                            + how.horizon().name()
                            + ", which lies at "
                            + Unit.TIME.format(how.level(), domain))
                .stream())
        .toList();
  }

  /**
   * Gives a sink the request's samples. A file has no blanks, so those of a flattened trace are 0.
   */
  void run(Analysis analysis, int[] traces, Span span, Sink sink, Execution execution) {
    Flattening how = flattening.orElse(null);
    if (how == null) {
      analysis.run(Request.of(traces, span), sink, execution);
      return;
    }
    Sampling sampling = analysis.volume().sampling();
    analysis.run(
        Request.of(traces, sampling.all()),
        (position, whole, outputs) -> {
          float[][] moved = new float[outputs.length][];
          for (int output = 0; output < outputs.length; output++) {
            float[] values =
                how.moved(
                    traces[position],
                    outputs[output],
                    analysis.outputs().get(output),
                    sampling,
                    whole);
            for (int i = 0; i < values.length; i++) {
              values[i] = Float.isNaN(values[i]) ? 0 : values[i];
            }
            moved[output] = values;
          }
          sink.accept(position, span, moved);
        },
        execution);
  }
}
