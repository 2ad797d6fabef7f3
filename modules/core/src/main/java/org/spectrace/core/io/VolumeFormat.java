package org.spectrace.core.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.spectrace.core.engine.Request;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;

/** A file format for seismic volumes, registered with {@code @ServiceProvider}. */
public interface VolumeFormat {
  /** The format's name, such as "SEG-Y". */
  String title();

  /** Usual file extensions in lower case, without the dot. Outputs get the first. */
  List<String> extensions();

  /** Optional overrides of what the reader detects, for commands and the open dialog. */
  List<Parameter<?>> options();

  /**
   * Opens a file, which is never modified.
   *
   * @throws org.spectrace.core.model.InputException if it cannot be read as this format
   */
  Volume open(Path file, Values options, Progress progress) throws IOException;

  /**
   * Reads what it can of a file's headers, quickly, even if {@link #open} would refuse the file.
   */
  default Inspection inspect(Path file, Values options, Progress progress) throws IOException {
    return Inspection.NOTHING;
  }

  /**
   * Starts a new file that will hold some traces of a volume with other sample values.
   *
   * @param source gives each trace's position and, if it is of this format, its headers
   * @param request the source's traces in output order, all with the same span
   * @param description lines that say how the file was made
   */
  VolumeWriter create(Path file, Volume source, Request request, List<String> description)
      throws IOException;

  /**
   * Opens a file that {@link #create} began with the same arguments, and keeps its traces. A format
   * that can do so must hand each trace to the system before {@link VolumeWriter#write} returns.
   *
   * @throws InputException if the format cannot
   */
  default VolumeWriter reopen(Path file, Volume source, Request request, List<String> description)
      throws IOException {
    throw new InputException(
        title() + " output cannot be resumed; leave out --resume to start again.");
  }

  /**
   * The size in bytes of the file that {@link #create} would write.
   *
   * @throws org.spectrace.core.model.InputException if the format cannot hold the request
   */
  long sizeOf(Volume source, Request request);
}
