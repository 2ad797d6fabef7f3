/** Synthetic seismic with known answers. */
@NullMarked
package org.spectrace.models;

import org.jspecify.annotations.NullMarked;
