package org.spectrace.desktop.model;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.spectrace.core.model.Numbers;

/**
 * What a view remembers, as text by key. Workspace files store it as it is, so a key never changes
 * its meaning, and whoever reads one falls back to a default if it is absent or makes no sense.
 */
public final class Settings {
  private final Map<String, String> values = new TreeMap<>();
  private final Runnable changed;

  Settings(Map<String, String> initial, Runnable changed) {
    values.putAll(initial);
    this.changed = changed;
  }

  /** The text of a key. */
  public Optional<String> get(String key) {
    return Optional.ofNullable(values.get(key));
  }

  /** The number that a key holds, or a default. */
  public double number(String key, double otherwise) {
    return Numbers.parse(values.getOrDefault(key, "")).orElse(otherwise);
  }

  /** Sets a key. Empty text removes it. */
  public void set(String key, String value) {
    String old = value.isEmpty() ? values.remove(key) : values.put(key, value);
    if (!value.equals(Objects.requireNonNullElse(old, ""))) {
      changed.run();
    }
  }

  /** A copy of all the keys with their texts. */
  public Map<String, String> asMap() {
    return new TreeMap<>(values);
  }

  /** Sets many keys, as one change. */
  public void setAll(Map<String, String> more) {
    values.putAll(more);
    changed.run();
  }

  /** The settings as they are now, for work on another thread. */
  public Settings copy() {
    return new Settings(values, () -> {});
  }
}
