package org.spectrace.core.horizon;

/**
 * A place from which to track.
 *
 * @param trace the trace's index
 * @param time near the event, in ms or m
 */
public record Seed(int trace, double time) {}
