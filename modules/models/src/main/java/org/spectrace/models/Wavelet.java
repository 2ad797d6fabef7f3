package org.spectrace.models;

/** The source wavelet. Both kinds have the Ricker's amplitude spectrum. */
enum Wavelet {
  /** Zero phase, 1 at its centre. */
  RICKER,
  /** Causal, with its energy as early as that spectrum allows. */
  MINIMUM_PHASE
}
