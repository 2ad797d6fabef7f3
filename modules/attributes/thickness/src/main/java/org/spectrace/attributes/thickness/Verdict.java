package org.spectrace.attributes.thickness;

/** How far a fit is to be trusted. */
enum Verdict {
  NO_BED(0, "No bed"),
  SURE(1, "Sure"),
  UNSURE(2, "Unsure"),
  ONE_INTERFACE(3, "One interface");

  /** The value in the output. */
  final int number;

  final String title;

  Verdict(int number, String title) {
    this.number = number;
    this.title = title;
  }
}
