package org.spectrace.wells.model;

/** Where a well starts. */
public sealed interface Head {
  /**
   * On the map.
   *
   * @param x easting, in the survey's own unit
   * @param y northing, in the survey's own unit
   */
  record Coordinates(double x, double y) implements Head {}

  /**
   * On the survey's grid.
   *
   * @param inline its number; NaN if only a number along a line is given
   * @param crossline its number, or the number along a line
   */
  record Lines(double inline, double crossline) implements Head {}

  /** Nothing says where. That is enough for data of one trace. */
  record Unknown() implements Head {}
}
