package org.spectrace.batch.command;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.horizon.Flattening;
import org.spectrace.core.io.Arrangement;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.io.HorizonReader;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.TracePath;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/**
 * The options of {@code run} that give an arbitrary line, or flatten. They share the horizon
 * reader's overrides.
 */
record ArrangementOptions(Values own, Map<String, String> reading) {
  private static final Parameter<Path> PATH =
      Parameter.file("path", "Path")
          .help(
              "Give a line through the corners in this file, which are given as a horizon's positions are.");
  private static final Parameter<Path> FLATTEN =
      Parameter.file("flatten", "Flatten")
          .help("Move each trace so that this horizon lies level, at its mean time.");
  private static final List<Parameter<?>> OWN = List.of(PATH, FLATTEN);

  static void declare(CommandSpec spec) {
    Specs.addOptions(spec, OWN);
  }

  /** The options, if either is given. */
  static Optional<ArrangementOptions> of(ParseResult arguments) {
    Map<String, String> own = Specs.verbOptions(arguments, OWN);
    if (own.isEmpty()) {
      return Optional.empty();
    }
    String given = "--" + own.keySet().iterator().next();
    HorizonOptions.ofMaps(arguments)
        .findFirst()
        .ifPresent(
            other -> {
              throw new InputException(
                  "--" + other + " is for maps, and " + given + " gives traces; leave one out.");
            });
    if (own.containsKey(PATH.name())
        && Crop.options(arguments).keySet().stream().anyMatch(option -> option.endsWith("lines"))) {
      throw new InputException(PATH + " chooses the traces; leave out --inlines and --crosslines.");
    }
    return Optional.of(
        new ArrangementOptions(
            Values.of(OWN, own), Specs.verbOptions(arguments, HorizonFiles.options())));
  }

  List<Path> files() {
    return Stream.of(PATH, FLATTEN).flatMap(option -> own.find(option).stream()).toList();
  }

  /** With both files, the overrides are for the horizon. */
  Arrangement on(Volume volume, Terminal terminal) {
    Map<String, String> ofPath = own.find(FLATTEN).isPresent() ? Map.of() : reading;
    Optional<TracePath> path =
        own.find(PATH)
            .map(
                file ->
                    HorizonFiles.readPath(
                        file, volume, ofPath, sentence -> terminal.warn(List.of(sentence))));
    Optional<Horizon> datum =
        own.find(FLATTEN)
            .map(
                file -> HorizonOptions.read(file, volume, reading, HorizonReader.NUMBER, terminal));
    datum.ifPresent(horizon -> checkPicks(horizon, path, terminal));
    return new Arrangement(path, datum.map(horizon -> Flattening.on(horizon, volume.sampling())));
  }

  private static void checkPicks(Horizon horizon, Optional<TracePath> path, Terminal terminal) {
    Geometry geometry = horizon.geometry();
    int[] traces =
        path.map(line -> line.traces(geometry))
            .orElseGet(() -> IntStream.range(0, geometry.traceCount()).toArray());
    long unpicked = Arrays.stream(traces).filter(trace -> !horizon.has(trace)).count();
    if (unpicked == traces.length) {
      throw new InputException(
          horizon.name() + " has no pick on the path; choose another horizon.");
    }
    if (unpicked > 0) {
      terminal.warn(
          List.of(
              unpicked
                  + " of "
                  + traces.length
                  + " traces have no pick of "
                  + horizon.name()
                  + ", and are written as zeros."));
    }
  }
}
