package org.spectrace.formats.horizons;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Which column holds what.
 *
 * @param columns each counted from 0
 */
record Layout(Map<Role, Integer> columns) {
  Layout {
    Map<Role, Integer> ordered = new EnumMap<>(Role.class);
    ordered.putAll(columns);
    columns = Collections.unmodifiableMap(ordered);
  }

  boolean has(Role role) {
    return columns.containsKey(role);
  }

  int of(Role role) {
    return Objects.requireNonNull(columns.get(role));
  }

  Layout with(Role role, int column) {
    Map<Role, Integer> changed = new HashMap<>(columns);
    changed.values().remove(column);
    changed.put(role, column);
    return new Layout(changed);
  }

  Layout without(Predicate<Role> dropped) {
    Map<Role, Integer> changed = new HashMap<>(columns);
    changed.keySet().removeIf(dropped);
    return new Layout(changed);
  }

  boolean hasCoordinates() {
    return has(Role.X) && has(Role.Y);
  }

  boolean hasNumbers() {
    return (has(Role.INLINE) && has(Role.CROSSLINE)) || has(Role.CDP) || has(Role.TRACE);
  }

  boolean hasPositions() {
    return hasCoordinates() || hasNumbers();
  }

  /** As in "1 inline, 2 crossline, 3 Z". */
  String describe() {
    return columns.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(entry -> (entry.getValue() + 1) + " " + entry.getKey().word())
        .collect(Collectors.joining(", "));
  }

  /** The options that would change it. */
  String options() {
    return columns.keySet().stream()
        .map(role -> role.option().toString())
        .collect(Collectors.joining(", "));
  }
}
