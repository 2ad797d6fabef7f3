package org.spectrace.wells.model;

/**
 * A known time at a point of a well.
 *
 * @param depth measured depth
 * @param time vertical two-way time from the seismic datum
 */
public record CheckShot(double depth, double time) {}
