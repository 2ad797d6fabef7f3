package org.spectrace.models;

/** The signs of the reflections from a bed's top and base. */
enum Polarity {
  /** The same sign: the bed's impedance lies between its neighbours'. */
  LIKE,
  /** Opposite signs: the bed is slower or faster than both. */
  OPPOSITE
}
