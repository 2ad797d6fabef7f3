package org.spectrace.boot.modules;

/** Somewhere to get a module from. */
sealed interface Source permits Installed, Nbm, UpdateCentre.Offer {
  Descriptor module();
}
