package org.spectrace.attributes.absorption;

/** Where a spectrum lies, seen from the zone. */
enum Side {
  ABOVE,
  BELOW;

  /** Its place in an array that holds both. */
  int index() {
    return this == ABOVE ? 0 : 1;
  }
}
