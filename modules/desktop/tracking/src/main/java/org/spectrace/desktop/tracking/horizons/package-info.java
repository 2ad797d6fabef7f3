/** A data set's horizons: their storage, nodes, curves and maps. */
@NullMarked
package org.spectrace.desktop.tracking.horizons;

import org.jspecify.annotations.NullMarked;
