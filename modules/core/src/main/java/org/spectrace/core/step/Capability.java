package org.spectrace.core.step;

/** Something a time-frequency plane may hold beyond energy. */
public enum Capability {
  /** Complex values, and so phase. */
  PHASE("phase"),
  /** Complex values and their exact derivative by frequency. */
  PHASE_SLOPE("the change of phase with frequency");

  private final String description;

  Capability(String description) {
    this.description = description;
  }

  /** A phrase for messages. */
  public String description() {
    return description;
  }
}
