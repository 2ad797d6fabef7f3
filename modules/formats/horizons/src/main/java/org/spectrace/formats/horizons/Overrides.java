package org.spectrace.formats.horizons;

import java.util.List;
import java.util.stream.Stream;
import org.spectrace.core.io.HorizonReader;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.table.NumberStyle;
import org.spectrace.core.table.StatedUnit;

/** What a user may say of a horizon file, in place of what is detected. */
final class Overrides {
  /** The unit of a file's Z values. */
  enum ZUnit {
    MS,
    S,
    M,
    FT;

    StatedUnit unit() {
      return StatedUnit.valueOf(name());
    }
  }

  /** The unit of a file's X and Y. */
  enum MapUnit {
    M,
    FT;

    StatedUnit unit() {
      return StatedUnit.valueOf(name());
    }
  }

  /** What the ranges in a ZMAP+ header reach to. */
  enum Extent {
    NODES,
    EDGES
  }

  /** The way in which Z grows. */
  enum Direction {
    DOWN,
    UP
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
  static final Parameter<MapUnit> MAP_UNIT =
      Parameter.choice("horizon-xy-unit", "X and Y unit", MapUnit.class)
          .help("The unit of the horizon file's X and Y, if it is not the survey's.");
  static final Parameter<Extent> EXTENT =
      Parameter.choice("zmap-extent", "ZMAP+ extent", Extent.class)
          .help("Whether a ZMAP+ header gives the outer nodes, or the outer edges of their cells.");
  static final Parameter<Boolean> FILL =
      Parameter.flag("horizon-fill", "Fill between lines")
          .help("Interpolate a horizon that was picked on every second line, or every Nth.");

  static final List<Parameter<Integer>> COLUMNS =
      Stream.of(Role.values()).map(Role::option).toList();

  static final List<Parameter<?>> ALL =
      Stream.<Parameter<?>>concat(
              Stream.of(
                  HorizonReader.NUMBER,
                  FILL,
                  UNIT,
                  POSITIVE,
                  NULL,
                  NumberStyle.DECIMAL,
                  MAP_UNIT,
                  EXTENT),
              COLUMNS.stream())
          .toList();

  private Overrides() {}
}
