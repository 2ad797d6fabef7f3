package org.spectrace.formats.segy;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Sampling;

/** The units of byte 3255, in the words of {@code --vertical-unit}. */
enum LengthUnit {
  M(1, 1),
  FT(2, 0.3048);

  private final int code;
  private final double metres;

  LengthUnit(int code, double metres) {
    this.code = code;
    this.metres = metres;
  }

  static Optional<LengthUnit> withCode(int code) {
    return Arrays.stream(values()).filter(unit -> unit.code == code).findFirst();
  }

  int code() {
    return code;
  }

  double metres() {
    return metres;
  }

  /** A sampling in this unit. One in time is left as it is. */
  Sampling express(Sampling sampling) {
    return sampling.domain() == Domain.TIME
        ? sampling
        : new Sampling(
            sampling.count(),
            sampling.interval() / metres,
            sampling.start() / metres,
            Domain.DEPTH);
  }

  String symbol() {
    return name().toLowerCase(Locale.ROOT);
  }
}
