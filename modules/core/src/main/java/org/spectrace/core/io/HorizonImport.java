package org.spectrace.core.io;

import java.util.List;
import org.spectrace.core.model.Horizon;

/**
 * The horizons of a file, placed on a volume.
 *
 * @param horizons at least one, in the file's order, each with a pick
 * @param picks how many picks or grid nodes of the file have a value
 * @param landed how many of those lie on the volume
 * @param warnings what was assumed or left out, a sentence each
 * @param ambiguous whether the file could well be read in another way
 */
public record HorizonImport(
    List<Horizon> horizons, int picks, int landed, List<String> warnings, boolean ambiguous) {
  /** Copies the lists. */
  public HorizonImport {
    horizons = List.copyOf(horizons);
    warnings = List.copyOf(warnings);
  }
}
