package org.spectrace.models;

/**
 * One interface under one trace.
 *
 * @param time two-way time in ms, which need not fall on a sample
 * @param strength the reflection coefficient
 * @param loss the sum of two-way time over Q along the path to it, in ms; 0 without attenuation
 */
record Reflector(double time, double strength, double loss) {
  Reflector(double time, double strength) {
    this(time, strength, 0);
  }

  /** The coefficient between two velocities at equal density. */
  static double contrast(double above, double below) {
    return (below - above) / (below + above);
  }
}
