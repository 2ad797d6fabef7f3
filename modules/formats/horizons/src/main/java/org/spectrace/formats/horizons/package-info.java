/** Horizons as column text and ZMAP+ grids. */
@NullMarked
package org.spectrace.formats.horizons;

import org.jspecify.annotations.NullMarked;
