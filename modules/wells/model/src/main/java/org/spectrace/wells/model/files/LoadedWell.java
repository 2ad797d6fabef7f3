package org.spectrace.wells.model.files;

import java.util.List;
import java.util.Map;
import org.spectrace.core.parameter.Values;
import org.spectrace.wells.model.Well;

/**
 * A well as it was read.
 *
 * @param well the well
 * @param notes each assumption that was made, as a sentence that the user must be shown
 * @param doubtful whether any of them has a likely rival
 */
public record LoadedWell(Well well, List<String> notes, boolean doubtful) {
  /**
   * Reads a well's files.
   *
   * @param options text by the names of {@link WellOptions#ALL}
   * @throws InputException if a file cannot be read, or leaves open what only the user can say
   */
  public static LoadedWell load(Map<String, String> options) {
    return new WellReader(Values.of(WellOptions.ALL, options)).read();
  }
}
