package org.spectrace.batch.command;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spectrace.core.io.VolumeFormat;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import picocli.CommandLine.ParseResult;

/** Opens the seismic file that a verb was given. */
final class Inputs {
  private Inputs() {}

  /** The overrides that any installed format takes. */
  static List<Parameter<?>> options() {
    Map<String, Parameter<?>> byName = new LinkedHashMap<>();
    for (VolumeFormat format : Volumes.formats()) {
      format.options().forEach(option -> byName.putIfAbsent(option.name(), option));
    }
    return List.copyOf(byName.values());
  }

  static Volume open(ParseResult arguments, Terminal terminal) {
    return open(Specs.file(arguments), Specs.verbOptions(arguments, options()), terminal);
  }

  static Volume open(Path file, Map<String, String> overrides, Terminal terminal) {
    try (ProgressBar bar = new ProgressBar("Scanning", terminal)) {
      return Volumes.open(file, overrides, bar);
    }
  }
}
