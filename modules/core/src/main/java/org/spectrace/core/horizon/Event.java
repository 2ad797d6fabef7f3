package org.spectrace.core.horizon;

/** The part of a waveform that a horizon follows. */
public enum Event {
  /** A local maximum. */
  PEAK("peak"),
  /** A local minimum. */
  TROUGH("trough"),
  /** A zero crossing, in the direction that it has at the seed. */
  ZERO("zero crossing");

  private final String noun;

  Event(String noun) {
    this.noun = noun;
  }

  /** Its name in a sentence. */
  public String noun() {
    return noun;
  }
}
