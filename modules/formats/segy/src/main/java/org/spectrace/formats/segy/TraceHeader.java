package org.spectrace.formats.segy;

import java.nio.ByteBuffer;

/** The fields of the 240 bytes before each trace's samples. */
final class TraceHeader {
  static final int BYTES = 240;

  // Four bytes wide.
  static final int SEQUENCE_IN_LINE = 1;
  static final int SEQUENCE_IN_FILE = 5;
  static final int FIELD_RECORD = 9;
  static final int CHANNEL = 13;
  static final int SOURCE_POINT = 17;
  static final int CDP = 21;
  static final int TRACE_IN_ENSEMBLE = 25;
  static final int OFFSET = 37;
  static final int SOURCE_X = 73;
  static final int SOURCE_Y = 77;
  static final int RECEIVER_X = 81;
  static final int RECEIVER_Y = 85;
  static final int X = 181;
  static final int Y = 185;
  static final int INLINE = 189;
  static final int CROSSLINE = 193;
  static final int TRANSDUCTION = 205;

  // Two bytes wide.
  static final int KIND = 29;
  static final int COORDINATE_SCALAR = 71;
  static final int COORDINATE_UNITS = 89;
  static final int FIRST_TIME = 95;
  static final int LAG_A = 105;
  static final int START = 109;
  static final int LAST_TIME = 113;
  static final int SAMPLES = 115;
  static final int INTERVAL = 117;
  static final int WEIGHT = 169;
  static final int VALUE_UNIT = 203;
  static final int TRANSDUCTION_EXPONENT = 209;
  static final int TRANSDUCTION_UNIT = 211;
  static final int TIME_SCALAR = 215;

  static final int LIVE = 1;
  static final int DEAD = 2;
  static final int DUMMY = 3;
  static final int DEPTH_DATA = 25;

  /** Revision 2 may put the header's name here, as text. */
  static final int NAME = 233;

  /** Runs of four-byte fields, as first and last byte. All other fields have two. */
  private static final int[][] WIDE_FIELDS = {
    {1, 28}, {37, 68}, {73, 88}, {181, 200}, {205, 208}, {219, 222}, {225, 228}, {233, 240}
  };

  private TraceHeader() {}

  /** Whether a code is one of the standard's physical units, from pascals to watts. */
  static boolean isPhysicalUnit(int code) {
    return code >= 1 && code <= 9;
  }

  /** Turns the little-endian header at the start of the buffer into a big-endian one. */
  static void swap(ByteBuffer header) {
    boolean named =
        header.get(NAME - 1) == 'S' && header.get(NAME) == 'E' && header.get(NAME + 1) == 'G';
    int next = 1;
    for (int[] run : WIDE_FIELDS) {
      Fields.swap(header, next, run[0] - 1, Short.BYTES);
      if (run[0] != NAME || !named) {
        Fields.swap(header, run[0], run[1], Integer.BYTES);
      }
      next = run[1] + 1;
    }
  }
}
