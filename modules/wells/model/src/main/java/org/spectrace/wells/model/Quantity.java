package org.spectrace.wells.model;

/** What a log is used for. */
public enum Quantity {
  /** Compressional slowness. */
  SONIC("sonic", "us/m"),
  /** Bulk density. */
  DENSITY("density", "kg/m3"),
  /** Natural radioactivity. */
  GAMMA_RAY("gamma ray", "API"),
  /** Two-way time from the seismic datum. */
  TIME("time", "ms");

  private final String title;
  private final String unit;

  Quantity(String title, String unit) {
    this.title = title;
    this.unit = unit;
  }

  /** Its name within a sentence. */
  public String title() {
    return title;
  }

  /** The unit in which a well holds it. */
  public String unit() {
    return unit;
  }
}
