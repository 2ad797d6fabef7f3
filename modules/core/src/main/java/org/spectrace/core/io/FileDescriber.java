package org.spectrace.core.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openide.util.Lookup;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;

/**
 * A service that tells {@code spectrace info} what a file holds, if not seismic data or horizons.
 */
public interface FileDescriber {
  /**
   * What a file holds. Lengths are in m and times in ms.
   *
   * @param fields for programs, in order: numbers, strings, and lists and maps of them
   * @param rows for people, in order: values by label
   * @param warnings each assumption that was made, as a sentence
   */
  record Description(Map<String, Object> fields, Map<String, String> rows, List<String> warnings) {}

  /** Those of the enabled modules. */
  static List<FileDescriber> installed() {
    return List.copyOf(Lookup.getDefault().lookupAll(FileDescriber.class));
  }

  /** The overrides that it takes. */
  List<Parameter<?>> options();

  /** Whether a file is of its kind. It is asked first, so it must claim no other kind's file. */
  boolean recognises(Path file);

  /**
   * Reads a file.
   *
   * @throws org.spectrace.core.model.InputException if it cannot be read
   */
  Description describe(Path file, Values options);
}
