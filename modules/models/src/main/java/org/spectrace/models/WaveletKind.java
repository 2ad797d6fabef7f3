package org.spectrace.models;

/** The source wavelet. */
enum WaveletKind {
  /** Zero phase, 1 at its centre. */
  RICKER,
  /** Causal, with its energy as early as the Ricker's amplitude spectrum allows. */
  MINIMUM_PHASE,
  /** A flat spectrum: the reflectivity itself, on the nearest sample unless it is attenuated. */
  SPIKE
}
