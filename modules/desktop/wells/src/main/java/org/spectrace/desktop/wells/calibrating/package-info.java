/** The window in which a map is calibrated to wells. */
@NullMarked
package org.spectrace.desktop.wells.calibrating;

import org.jspecify.annotations.NullMarked;
