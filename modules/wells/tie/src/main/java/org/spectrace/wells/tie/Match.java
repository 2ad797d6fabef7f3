package org.spectrace.wells.tie;

/**
 * How well a synthetic fits a trace.
 *
 * @param correlation Pearson's, over the window
 * @param shift how much later the synthetic is put, in ms
 * @param phase the wavelet's, in degrees from -180 to 180
 */
public record Match(double correlation, double shift, double phase) {}
