/** A trace as a sum of Morlet or Ricker atoms, each fitted to an event. */
@NullMarked
package org.spectrace.transforms.matchingpursuit;

import org.jspecify.annotations.NullMarked;
