package org.spectrace.desktop.geobodies;

import java.util.Map;
import java.util.Optional;
import org.spectrace.bodies.TraceMap;
import org.spectrace.desktop.kit.Dialogs;
import org.spectrace.desktop.kit.Job;

/** Keeps a window supplied with the maps of a cube's tabs. */
final class MapFeed {
  private final OpenMaps source;
  private final Runnable listener;
  private final Job job = new Job("Reading the maps", Dialogs::logged);
  private Optional<Object> asked = Optional.empty();
  private Map<String, TraceMap> maps = Map.of();
  private String state = "";

  MapFeed(OpenMaps source, Runnable listener) {
    this.source = source;
    this.listener = listener;
  }

  /** Starts to compute, if a tab has changed. The listener hears when that ends. */
  void update() {
    Optional<Object> now = Optional.of(source.state());
    if (!now.equals(asked)) {
      asked = now;
      state = "Reading the maps…";
      job.run(source.request(), found -> take(found, ""), sentence -> take(Map.of(), sentence));
    }
  }

  void stop() {
    job.cancel();
    asked = Optional.empty();
  }

  /** By title. They are out of date while there is a {@link #hindrance}. */
  Map<String, TraceMap> maps() {
    return maps;
  }

  /** Why the maps are not at hand. */
  Optional<String> hindrance() {
    return Optional.of(state).filter(sentence -> !sentence.isEmpty());
  }

  private void take(Map<String, TraceMap> found, String sentence) {
    maps = found;
    state = sentence;
    listener.run();
  }
}
