package org.spectrace.desktop.tracking.editing;

import java.util.stream.Stream;

/** How far from its seed a correction may change picks. Workspaces store the names. */
enum CorrectionReach {
  NEAR(10),
  WIDER(30),
  FAR(100),
  UNLIMITED(Double.POSITIVE_INFINITY);

  private final double traces;

  CorrectionReach(double traces) {
    this.traces = traces;
  }

  static CorrectionReach named(String name) {
    return Stream.of(values()).filter(reach -> reach.name().equals(name)).findFirst().orElse(NEAR);
  }

  double traces() {
    return traces;
  }

  @Override
  public String toString() {
    return this == UNLIMITED ? "no limit" : (int) traces + " traces";
  }
}
