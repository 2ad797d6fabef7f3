package org.spectrace.core.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.TracePath;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;

/** Reads horizon files of some kind, registered with {@code @ServiceProvider}. */
public interface HorizonReader {
  /** Chooses one horizon of a file. Every reader has it among its options. */
  Parameter<Integer> NUMBER =
      Parameter.whole("horizon-number", "Horizon number", 1, 1_000_000)
          .help("Which horizon to take from a file of several, counted from 1.");

  /** Optional overrides of what the reader detects, for commands and the import dialog. */
  List<Parameter<?>> options();

  /** Those of the options that say which column of a table holds what, counted from 1. */
  List<Parameter<Integer>> columnOptions();

  /** Whether the file's first bytes could be of this kind. */
  boolean recognises(Path file);

  /**
   * Places every horizon of a file on a volume.
   *
   * @throws org.spectrace.core.model.InputException if the file cannot be read, or no pick lands on
   *     the volume
   */
  HorizonImport read(Path file, Volume volume, Values options);

  /**
   * What a file holds, with no volume to place it on.
   *
   * @throws org.spectrace.core.model.InputException if the file cannot be read
   */
  HorizonSummary summarise(Path file, Values options);

  /**
   * The line through the positions in a file, in the file's order. They need no time.
   *
   * @throws org.spectrace.core.model.InputException if the file cannot be read, or a corner is on
   *     no trace
   */
  default TracePath readPath(Path file, Volume volume, Values options, Consumer<String> warnings) {
    throw new InputException(
        file + " cannot be read as a path; give a table with a row for each corner.");
  }

  /** The file's first rows, even if {@link #read} cannot tell what its columns are. */
  HorizonPreview preview(Path file, Volume volume, Values options);
}
