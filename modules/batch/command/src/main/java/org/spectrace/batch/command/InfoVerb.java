package org.spectrace.batch.command;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Volume;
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
    return "Describe a seismic or horizon file.";
  }

  @Override
  public void declare(CommandSpec spec) {
    spec.usageMessage().customSynopsis("spectrace info FILE [options]");
    Specs.addFile(spec, "FILE", "A seismic line or cube, or a horizon.");
    Json.declare(spec);
    Specs.addOptions(spec, Inputs.options());
    Specs.addOptions(spec, HorizonFiles.options());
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
