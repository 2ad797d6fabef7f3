package org.spectrace.batch.command;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.io.HorizonImport;
import org.spectrace.core.io.HorizonReader;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/**
 * The options of {@code run} that make it give a map: the horizons, and what to take along them.
 */
record HorizonOptions(Values own, Map<String, String> reading, Map<String, String> taking) {
  private static final Parameter<Path> HORIZON =
      Parameter.file("horizon", "Horizon")
          .help("Give a map along this horizon, as a .csv, .zmap or .tif file.");
  private static final Parameter<Path> BASE =
      Parameter.file("horizon-base", "Base")
          .help("A second horizon, for a statistic of the interval or for stratal slices.");
  private static final Parameter<Integer> BASE_NUMBER =
      Parameter.whole("horizon-base-number", "Base number", 1, 1_000_000)
          .help("Which horizon of its file is the base, counted from 1.");
  private static final Parameter<Boolean> BLANK =
      Parameter.flag("blank", "Blank")
          .help("Leave a map blank where a step has no answer, in place of writing 0.");

  private static final List<Parameter<?>> OWN = List.of(HORIZON, BASE, BASE_NUMBER, BLANK);

  static void declare(CommandSpec spec) {
    Specs.addOptions(spec, OWN);
    Specs.addOptions(spec, Extraction.OPTIONS);
    Specs.addOptions(spec, HorizonFiles.options());
  }

  /** The names of the given options that only a map has. */
  static Stream<String> ofMaps(ParseResult arguments) {
    return Stream.of(OWN, Extraction.OPTIONS)
        .flatMap(options -> Specs.verbOptions(arguments, options).keySet().stream());
  }

  /** The options, if a horizon is given. */
  static Optional<HorizonOptions> of(ParseResult arguments) {
    Map<String, String> own = Specs.verbOptions(arguments, OWN);
    Map<String, String> reading = Specs.verbOptions(arguments, HorizonFiles.options());
    Map<String, String> taking = Specs.verbOptions(arguments, Extraction.OPTIONS);
    if (!own.containsKey(HORIZON.name())) {
      Optional<String> stray =
          Stream.of(own, taking, reading).flatMap(given -> given.keySet().stream()).findFirst();
      if (stray.isPresent()) {
        throw new InputException(
            "--" + stray.get() + " needs a horizon; add " + HORIZON + " FILE.");
      }
      return Optional.empty();
    }
    if (own.containsKey(BASE_NUMBER.name()) && !own.containsKey(BASE.name())) {
      throw new InputException(BASE_NUMBER + " needs a base; add " + BASE + " FILE.");
    }
    if (Crop.hasTimes(arguments)) {
      throw new InputException(
          "--time does not go with "
              + HORIZON
              + ", which sets the times; use "
              + Extraction.SHIFT
              + " or "
              + Extraction.WINDOW
              + ".");
    }
    return Optional.of(new HorizonOptions(Values.of(OWN, own), reading, taking));
  }

  List<Path> files() {
    return Stream.of(HORIZON, BASE).flatMap(option -> own.find(option).stream()).toList();
  }

  /** Reads the horizons, warns of what was assumed, and plans the chain along them. */
  HorizonAnalysis plan(Volume volume, Chain chain, Steps steps, Terminal terminal) {
    HorizonAnalysis analysis = HorizonAnalysis.plan(volume, chain, steps, on(volume, terminal));
    return own.get(BLANK) ? analysis.withBlanks() : analysis;
  }

  Extraction on(Volume volume, Terminal terminal) {
    Horizon top = read(own.get(HORIZON), volume, reading, HorizonReader.NUMBER, terminal);
    Map<String, String> ofBase = new HashMap<>(reading);
    ofBase.remove(HorizonReader.NUMBER.name());
    own.find(BASE_NUMBER)
        .ifPresent(number -> ofBase.put(HorizonReader.NUMBER.name(), number.toString()));
    return Extraction.of(
        top, own.find(BASE).map(file -> read(file, volume, ofBase, BASE_NUMBER, terminal)), taking);
  }

  static Horizon read(
      Path file,
      Volume volume,
      Map<String, String> overrides,
      Parameter<?> chooser,
      Terminal terminal) {
    HorizonImport read = HorizonFiles.read(file, volume, overrides);
    terminal.warn(read.warnings());
    Horizon first = read.horizons().get(0);
    if (read.horizons().size() > 1) {
      terminal.warn(
          List.of(
              file.getFileName()
                  + " holds several horizons, and '"
                  + first.name()
                  + "' is taken; "
                  + chooser
                  + " chooses another, as 'spectrace info' numbers them."));
    }
    return first;
  }
}
