package org.spectrace.core.verb;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;

/** What a verb was given, and where it talks. Only the command implements this. */
public interface Invocation {
  /** An input file, counted from 0 in the order of the {@link Usage}. */
  Path input(int index);

  /** The file that {@code -o} names. Write it through a {@code Destination}. */
  Optional<Path> output();

  /** Whether outputs may replace files. */
  boolean overwrite();

  /** Whether {@code --json} was given. */
  boolean json();

  /** The text of an option, if it was given. */
  Optional<String> text(Usage.Text option);

  /** The text of those of the parameters that were given, by name. */
  Map<String, String> given(List<Parameter<?>> parameters);

  /** The checked values of parameters whose defaults do not depend on the data. */
  default Values values(List<Parameter<?>> parameters) {
    return Values.of(parameters, given(parameters));
  }

  /** Opens a seismic file with the overrides that were given. The verb closes it. */
  Volume open(Path file);

  /** Does long work while its progress is shown under a name such as "Tracking". */
  <T> T withProgress(String task, Function<Progress, T> work);

  /** Prints a line of the result on standard output. */
  void print(String line);

  /** Prints maps, lists, text, booleans and numbers as JSON. NaN and infinity become null. */
  void printJson(Object tree);

  /** Prints sentences as warnings on standard error. */
  void warn(List<String> sentences);
}
