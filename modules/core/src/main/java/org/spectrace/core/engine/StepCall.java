package org.spectrace.core.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A step with the options that a user gave it. It holds only text, so it can be stored, and it
 * keeps its settings while the step's module is missing.
 *
 * @param id the step's id
 * @param options text by parameter name, without dashes; {@code true} for a switch that is on
 */
public record StepCall(String id, Map<String, String> options) {
  /** Copies the options, keeping their order. */
  public StepCall {
    options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
  }

  /** A step with its defaults. */
  public static StepCall of(String id) {
    return new StepCall(id, Map.of());
  }

  /** This call with one option set. */
  public StepCall with(String name, String value) {
    Map<String, String> changed = new LinkedHashMap<>(options);
    changed.put(name, value);
    return new StepCall(id, changed);
  }

  /** This call with one option back at its default. */
  public StepCall without(String name) {
    Map<String, String> changed = new LinkedHashMap<>(options);
    changed.remove(name);
    return new StepCall(id, changed);
  }
}
