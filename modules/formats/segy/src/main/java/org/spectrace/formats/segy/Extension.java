package org.spectrace.formats.segy;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Trace header extension 1 of revision 2. A field that is not zero overrides the standard one. */
final class Extension {
  // Eight bytes wide, and counted from the start of the standard header.
  private static final int CDP = TraceHeader.BYTES + 25;
  private static final int INTERVAL = TraceHeader.BYTES + 145;
  private static final Map<Integer, Integer> COORDINATES =
      Map.of(
          TraceHeader.SOURCE_X, TraceHeader.BYTES + 97,
          TraceHeader.SOURCE_Y, TraceHeader.BYTES + 105,
          TraceHeader.X, TraceHeader.BYTES + 161,
          TraceHeader.Y, TraceHeader.BYTES + 169);

  private static final String NAME = "SEG00001";

  // Stray bytes read as doubles of extreme size.
  private static final double SMALLEST_COORDINATE = 1e-9;
  private static final double LARGEST_COORDINATE = 1e9;

  private Extension() {}

  /** The four-byte fields that the scan must keep. */
  static IntStream fields(Reading reading, Layout layout) {
    return isIn(reading, layout)
        ? IntStream.concat(IntStream.of(CDP), COORDINATES.values().stream().mapToInt(at -> at))
            .flatMap(at -> IntStream.of(at, at + Integer.BYTES))
        : IntStream.empty();
  }

  /** The standard allows its name to be blank. */
  private static boolean isIn(Reading reading, Layout layout) {
    if (reading.isLegacy() || layout.headers() < 2) {
      return false;
    }
    byte[] name =
        reading
            .file()
            .read(
                layout.start() + TraceHeader.BYTES + TraceHeader.NAME - 1,
                NAME.length(),
                Endian.BIG)
            .array();
    return Arrays.equals(name, new byte[name.length])
        || TextHeader.encodings().anyMatch(charset -> new String(name, charset).equals(NAME));
  }

  /** The first trace's sample interval in µs, or 0. */
  static double interval(Reading reading, Layout layout) {
    return isIn(reading, layout)
        ? reading
            .file()
            .read(layout.start() + INTERVAL - 1, Double.BYTES, layout.endian())
            .getDouble(0)
        : 0;
  }

  /** The CDP numbers, where they are given and 32 bits hold them. */
  static Optional<Column> cdps(HeaderScan scan) {
    return scan.has(CDP) && scan.high(CDP).isZero() && !scan.low(CDP).isZero()
        ? Optional.of(scan.low(CDP))
        : Optional.empty();
  }

  /** The values that override a standard coordinate field, with 0 for none. They take no scalar. */
  static Optional<IntToDoubleFunction> coordinate(HeaderScan scan, int standardField) {
    Integer at = COORDINATES.get(standardField);
    if (at == null || !scan.has(at) || scan.high(at).isZero()) {
      return Optional.empty();
    }
    Column high = scan.high(at);
    Column low = scan.low(at);
    return Optional.of(
        trace -> {
          double value =
              Double.longBitsToDouble(
                  ((long) high.get(trace) << Integer.SIZE)
                      | Integer.toUnsignedLong(low.get(trace)));
          return Math.abs(value) > SMALLEST_COORDINATE && Math.abs(value) < LARGEST_COORDINATE
              ? value
              : 0;
        });
  }
}
