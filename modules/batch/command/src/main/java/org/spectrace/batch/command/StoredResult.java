package org.spectrace.batch.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spectrace.core.engine.DeclaredOutput;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.io.OutputDescription;
import org.spectrace.core.io.VolumeFormat;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Output;

/**
 * What a seismic file holds, by its text header.
 *
 * @param output under the name that its step gave it, if that step is installed
 * @param origin the input and the chain that made it; empty if Spectrace did not
 */
record StoredResult(Path file, Map<String, String> overrides, Output output, String origin) {
  static StoredResult in(Path file, Map<String, String> overrides) {
    VolumeFormat format = Volumes.formatFor(file);
    try {
      List<String> header =
          format.inspect(file, Values.of(format.options(), overrides), Progress.NONE).text();
      Output output =
          OutputDescription.read(header)
              .map(stored -> stored.renamed(nameOf(stored, stemOf(file)), stored.title()))
              .orElse(Output.SEISMIC);
      return new StoredResult(file, overrides, output, OutputDescription.origin(header));
    } catch (IOException e) {
      throw new UncheckedIOException(file + " could not be read; check its permissions.", e);
    }
  }

  /** A folder's files bear their outputs' names. Any other file is known by its title. */
  private static String nameOf(Output stored, String stem) {
    Steps steps = Steps.installed();
    if (DeclaredOutput.named(stem, steps)
        .filter(own -> own.output().scale() == stored.scale())
        .filter(own -> stored.title().startsWith(own.output().title()))
        .isPresent()) {
      return stem;
    }
    return steps.all().stream()
        .flatMap(step -> step.declaration().outputs().stream())
        .filter(declared -> stored.title().replaceFirst("(,| at ).*", "").equals(declared.title()))
        .min(Comparator.comparing(declared -> declared.scale() != stored.scale()))
        .map(Output::name)
        .orElse(stored.name());
  }

  private static String stemOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  /** Another output of the same run, if it lies beside this one. */
  Optional<StoredResult> sibling(String name) {
    String extension = String.valueOf(file.getFileName()).substring(stemOf(file).length());
    try {
      return Optional.of(file.resolveSibling(name + extension))
          .filter(Files::isRegularFile)
          .map(other -> in(other, overrides))
          .filter(other -> other.origin().equals(origin));
    } catch (InputException | UncheckedIOException notOfThisRun) {
      return Optional.empty();
    }
  }
}
