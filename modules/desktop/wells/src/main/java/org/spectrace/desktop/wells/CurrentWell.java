package org.spectrace.desktop.wells;

import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.spectrace.desktop.model.DataSet;

/** The well that the user last clicked in each data set, which the well windows follow. */
public final class CurrentWell {
  private static final Map<DataSet, String> NAMES = new WeakHashMap<>();

  private CurrentWell() {}

  /** That well, or else the first. */
  public static Optional<Wells.Entry> of(DataSet data) {
    Wells wells = Wells.of(data);
    return Optional.ofNullable(NAMES.get(data))
        .flatMap(wells::find)
        .or(() -> wells.entries().stream().findFirst());
  }

  /** Makes a well current. Whatever follows a study of the data hears of it. */
  public static void choose(DataSet data, String name) {
    if (!name.equals(NAMES.put(data, name))) {
      data.redraw();
    }
  }
}
