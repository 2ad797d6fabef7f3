package org.spectrace.formats.segy;

import java.util.BitSet;
import java.util.stream.IntStream;

/** What the codes at trace byte 29 say about the traces. */
final class TraceKinds {
  private TraceKinds() {}

  /** The traces that count as zero. A mark that every trace bears tells nothing. */
  static BitSet dead(Reading reading, HeaderScan scan) {
    Column kinds = scan.int16(TraceHeader.KIND);
    BitSet dead = new BitSet();
    if (kinds.all(kind -> kind <= TraceHeader.LIVE)) {
      return dead;
    }
    IntStream.range(0, scan.traces())
        .filter(
            trace ->
                reading.isLegacy()
                    ? kinds.get(trace) == TraceHeader.DEAD
                    : isEmpty(kinds.get(trace)))
        .forEach(dead::set);
    boolean all = dead.cardinality() == scan.traces();
    if (!reading.isLegacy()) {
      if (all) {
        reading.warn("has every trace marked dead or dummy at byte 29; the mark is ignored.");
      }
      warnOfAuxiliaries(reading, kinds, scan.traces());
    }
    return all ? new BitSet() : dead;
  }

  static boolean isEmpty(int kind) {
    return kind == TraceHeader.DEAD || kind == TraceHeader.DUMMY;
  }

  private static void warnOfAuxiliaries(Reading reading, Column kinds, int traces) {
    // Time breaks, sweeps, gun and vibrator signals, and tables of velocity or depth.
    long count =
        IntStream.range(0, traces)
            .map(kinds::get)
            .filter(kind -> (kind >= 4 && kind <= 10) || (kind >= 18 && kind <= 24))
            .count();
    if (count > 0) {
      reading.warn(
          "marks "
              + count
              + " of its traces as auxiliary at byte 29, such as sweeps or time breaks; they are read as seismic data.");
    }
  }
}
