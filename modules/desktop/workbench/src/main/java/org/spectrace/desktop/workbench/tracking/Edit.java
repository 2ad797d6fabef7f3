package org.spectrace.desktop.workbench.tracking;

import java.util.Optional;
import org.spectrace.core.model.Horizon;

/**
 * One change to a data set's horizons.
 *
 * @param title what the user did, such as "Erase"
 * @param before the horizon as it was; nothing if it is new
 * @param after the horizon as it becomes; nothing if it is deleted
 */
record Edit(String title, Optional<Horizon> before, Optional<Horizon> after) {
  Edit reversed() {
    return new Edit(title, after, before);
  }
}
