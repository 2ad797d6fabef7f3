package org.spectrace.wells.tie.calibration;

import org.spectrace.core.model.Geometry;

/**
 * What was measured at a well.
 *
 * @param well its name
 * @param trace where it lies on the map; {@link Geometry#NO_TRACE} if it is off the map
 * @param value NaN if the well has none
 */
public record WellValue(String well, int trace, double value) {}
