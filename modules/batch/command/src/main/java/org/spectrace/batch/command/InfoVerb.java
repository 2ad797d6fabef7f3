package org.spectrace.batch.command;

import java.util.Locale;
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
    return "Describe a seismic file.";
  }

  @Override
  public void declare(CommandSpec spec) {
    spec.usageMessage().customSynopsis("spectrace info FILE [options]");
    Specs.addFile(spec, "FILE", "A seismic line or cube.");
    Json.declare(spec);
    Specs.addOptions(spec, Inputs.options());
  }

  @Override
  public void execute(ParseResult arguments, Terminal terminal) {
    try (Volume volume = Inputs.open(arguments, terminal)) {
      terminal.warn(volume.warnings());
      VolumeReport report = new VolumeReport(volume);
      if (Json.wanted(arguments)) {
        Json.print(report.asTree(), terminal);
      } else {
        report
            .asRows()
            .forEach(
                (label, value) ->
                    terminal
                        .out()
                        .println(
                            String.format(
                                Locale.ROOT, "%-14s %s", label, Terminal.printable(value))));
      }
    }
  }
}
