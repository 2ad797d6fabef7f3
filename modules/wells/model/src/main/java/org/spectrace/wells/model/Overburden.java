package org.spectrace.wells.model;

/**
 * What lies between time zero and the top of the sonic log.
 *
 * @param seismicDatum the height of time zero above sea level
 * @param waterDepth from sea level to the sea floor; 0 on land
 * @param waterVelocity in m/s
 * @param replacementVelocity in m/s, from the sea floor or the seismic datum down to the log
 */
public record Overburden(
    double seismicDatum, double waterDepth, double waterVelocity, double replacementVelocity) {
  /** Time zero at sea level, and no water. */
  public static final Overburden USUAL = new Overburden(0, 0, 1480, 2000);

  /** The time at a depth below sea level. */
  double timeAt(double subsea) {
    double water = Math.max(0, Math.min(subsea, waterDepth) - Math.max(0, -seismicDatum));
    return 2000 * (water / waterVelocity + (subsea + seismicDatum - water) / replacementVelocity);
  }
}
