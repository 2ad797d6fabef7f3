package org.spectrace.formats.horizons;

import java.util.List;
import java.util.stream.Stream;
import org.spectrace.core.io.HorizonReader;
import org.spectrace.core.model.Domain;
import org.spectrace.core.parameter.Parameter;

/** What a user may say of a horizon file, in place of what is detected. */
final class Overrides {
  /** The unit of a file's Z values. */
  enum ZUnit {
    MS(1, Domain.TIME),
    S(1000, Domain.TIME),
    M(1, Domain.DEPTH),
    FT(0.3048, Domain.DEPTH);

    /** To ms or m. */
    final double factor;

    final Domain domain;

    ZUnit(double factor, Domain domain) {
      this.factor = factor;
      this.domain = domain;
    }
  }

  /** The way in which Z grows. */
  enum Direction {
    DOWN,
    UP
  }

  /** What stands before a number's decimals. */
  enum Mark {
    POINT,
    COMMA
  }

  static final Parameter<ZUnit> UNIT =
      Parameter.choice("z-unit", "Z unit", ZUnit.class)
          .help("The unit of the horizon file's Z values.");
  static final Parameter<Direction> POSITIVE =
      Parameter.choice("z-positive", "Z positive", Direction.class)
          .help(
              "The way in which the horizon file's Z grows; up if its times or depths are negative.");
  static final Parameter<Double> NULL =
      Parameter.decimal("z-null", "Null value", -1e12, 1e12)
          .help(
              "The Z value that means no pick, in place of -999.25 and the like. 1e30 always does.");
  static final Parameter<Mark> DECIMAL =
      Parameter.choice("decimal-mark", "Decimal mark", Mark.class)
          .help("What stands before the decimals in the horizon file.");
  static final Parameter<Boolean> FILL =
      Parameter.flag("horizon-fill", "Fill between lines")
          .help("Interpolate a horizon that was picked on every second line, or every Nth.");

  static final List<Parameter<Integer>> COLUMNS =
      Stream.of(Role.values()).map(Role::option).toList();

  static final List<Parameter<?>> ALL =
      Stream.<Parameter<?>>concat(
              Stream.of(HorizonReader.NUMBER, FILL, UNIT, POSITIVE, NULL, DECIMAL),
              COLUMNS.stream())
          .toList();

  private Overrides() {}
}
