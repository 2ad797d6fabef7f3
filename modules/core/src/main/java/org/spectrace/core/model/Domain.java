package org.spectrace.core.model;

/** What the vertical axis measures. */
public enum Domain {
  /** Two-way time in ms; frequencies in Hz. */
  TIME("Time", "Frequency"),
  /** Depth in m; wavenumbers in cycles/km. */
  DEPTH("Depth", "Wavenumber");

  private final String axisTitle;
  private final String spectralTitle;

  Domain(String axisTitle, String spectralTitle) {
    this.axisTitle = axisTitle;
    this.spectralTitle = spectralTitle;
  }

  /** The title of the vertical axis. */
  public String axisTitle() {
    return axisTitle;
  }

  /** The title of a spectrum's axis. */
  public String spectralTitle() {
    return spectralTitle;
  }
}
