package org.spectrace.attributes.absorption;

/** Where a spectrum lies, seen from the zone. */
enum Side {
  ABOVE,
  BELOW
}
