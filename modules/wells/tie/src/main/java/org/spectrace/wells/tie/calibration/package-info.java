/** Maps in the units of values that were measured at wells. */
@NullMarked
package org.spectrace.wells.tie.calibration;

import org.jspecify.annotations.NullMarked;
