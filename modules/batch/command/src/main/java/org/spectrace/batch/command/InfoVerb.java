package org.spectrace.batch.command;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.spectrace.core.io.FileDescriber;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Values;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code spectrace info}: what a file holds. */
final class InfoVerb implements Verb {
  @Override
  public String name() {
    return "info";
  }

  @Override
  public String summary() {
    return "Describe a file, such as seismic data or a horizon.";
  }

  @Override
  public void declare(CommandSpec spec) {
    spec.usageMessage().customSynopsis("spectrace info FILE [options]");
    Specs.addFile(
        spec, "FILE", "A seismic line or cube, a horizon, or a file that another module reads.");
    Json.declare(spec);
    Specs.addOptions(spec, Inputs.options());
    Specs.addOptions(spec, HorizonFiles.options());
    for (FileDescriber describer : FileDescriber.installed()) {
      Specs.addOptions(
          spec,
          describer.options().stream()
              .filter(option -> spec.findOption(option.toString()) == null)
              .toList());
    }
  }

  @Override
  public void execute(ParseResult arguments, Terminal terminal) {
    Path file = Specs.file(arguments);
    Map<String, String> ofHorizons = Specs.verbOptions(arguments, HorizonFiles.options());
    // An override of one kind of file also says which kind this is.
    boolean seismic = !Specs.verbOptions(arguments, Inputs.options()).isEmpty();
    if (seismic && !ofHorizons.isEmpty()) {
      throw new InputException(
          "Options for seismic data and for horizons are both given; keep those of one.");
    }
    for (FileDescriber describer : FileDescriber.installed()) {
      Map<String, String> own = Specs.verbOptions(arguments, describer.options());
      boolean asked = !ofHorizons.keySet().containsAll(own.keySet());
      boolean other = seismic || !own.keySet().containsAll(ofHorizons.keySet());
      if (asked && other) {
        throw new InputException(
            "Options for different kinds of file are given; keep those of one.");
      }
      if (asked || (!other && describer.recognises(file))) {
        FileDescriber.Description found =
            describer.describe(file, Values.of(describer.options(), own));
        terminal.warn(found.warnings());
        Map<String, Object> tree = new LinkedHashMap<>(found.fields());
        tree.put("warnings", found.warnings());
        print(tree, found.rows(), arguments, terminal);
        return;
      }
    }
    if (!ofHorizons.isEmpty() || (!seismic && HorizonFiles.isHorizonFile(file))) {
      HorizonReport report = new HorizonReport(file, HorizonFiles.summarise(file, ofHorizons));
      terminal.warn(report.summary().warnings());
      print(report.asTree(), report.asRows(), arguments, terminal);
      return;
    }
    try (Volume volume = Inputs.open(arguments, terminal)) {
      terminal.warn(volume.warnings());
      VolumeReport report = new VolumeReport(volume);
      print(report.asTree(), report.asRows(), arguments, terminal);
    }
  }

  private static void print(
      Map<String, Object> tree,
      Map<String, String> rows,
      ParseResult arguments,
      Terminal terminal) {
    if (Json.wanted(arguments)) {
      Json.print(tree, terminal);
    } else {
      rows.forEach(
          (label, value) ->
              terminal
                  .out()
                  .println(
                      String.format(Locale.ROOT, "%-14s %s", label, Terminal.printable(value))));
    }
  }
}
