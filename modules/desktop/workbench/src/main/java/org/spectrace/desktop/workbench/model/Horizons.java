package org.spectrace.desktop.workbench.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spectrace.core.model.Horizon;

/** The horizons of one data set, each under a name of its own, in the order that they came. */
public final class Horizons {
  private final Map<String, Horizon> byName = new LinkedHashMap<>();
  private final Runnable changed;

  Horizons(Runnable changed) {
    this.changed = changed;
  }

  public List<Horizon> all() {
    return List.copyOf(byName.values());
  }

  public Optional<Horizon> named(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** The name if it is free, or else the name with a number. */
  public String freeName(String wanted) {
    String name = wanted;
    for (int number = 2; byName.containsKey(name); number++) {
      name = wanted + " " + number;
    }
    return name;
  }

  /** Adds a horizon, or puts it in place of the one with its name. */
  public void put(Horizon horizon) {
    byName.put(horizon.name(), horizon);
    changed.run();
  }

  public void remove(String name) {
    if (byName.remove(name) != null) {
      changed.run();
    }
  }
}
