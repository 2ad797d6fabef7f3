package org.spectrace.desktop.wells;

import org.spectrace.desktop.model.DataSet;

/** A service that adds an item to a well's menu in the explorer. */
public interface WellCommand {
  /** The item's text. */
  String title();

  /** Acts on a well, which has just been made the {@link CurrentWell}. */
  void run(DataSet data, Wells.Entry entry);
}
