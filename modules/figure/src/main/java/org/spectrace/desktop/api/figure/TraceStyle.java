package org.spectrace.desktop.api.figure;

/** How traces that swing about zero are drawn. Other values, and maps, are always coloured. */
public enum TraceStyle {
  /** Colours. */
  DENSITY("Variable Density"),
  /** Lines with their peaks filled. */
  WIGGLE("Wiggle"),
  /** Lines over colours. */
  BOTH("Wiggle over Density");

  private final String title;

  TraceStyle(String title) {
    this.title = title;
  }

  /** The name in a menu. */
  public String title() {
    return title;
  }
}
