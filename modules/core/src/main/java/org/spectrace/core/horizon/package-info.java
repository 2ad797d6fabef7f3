/** Analyses along horizons, as maps. */
@NullMarked
package org.spectrace.core.horizon;

import org.jspecify.annotations.NullMarked;
