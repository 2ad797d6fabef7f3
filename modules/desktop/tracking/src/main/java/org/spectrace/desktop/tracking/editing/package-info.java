/** Tracking, picking and repairing horizons. */
@NullMarked
package org.spectrace.desktop.tracking.editing;

import org.jspecify.annotations.NullMarked;
