package org.spectrace.formats.segy;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.LongSummaryStatistics;
import org.spectrace.core.io.Inspection;

/** A header field under the name that the standard gives it. Positions count from 1. */
record NamedField(int position, Width width, String title) {
  enum Width {
    BYTE,
    SHORT,
    UNSIGNED_SHORT,
    INT
  }

  static final List<NamedField> BINARY =
      List.of(
          wide(3201, "Job"),
          wide(3205, "Line"),
          wide(3209, "Reel"),
          narrow(3213, "Traces per ensemble"),
          narrow(3215, "Auxiliary traces per ensemble"),
          unsigned(3217, "Sample interval"),
          unsigned(3219, "Sample interval as recorded"),
          unsigned(3221, "Samples per trace"),
          unsigned(3223, "Samples as recorded"),
          narrow(3225, "Sample format"),
          narrow(3227, "Fold"),
          narrow(3229, "Sorting"),
          narrow(3255, "Length unit (1 m, 2 ft)"),
          narrow(3257, "Polarity"),
          wide(3269, "Samples per trace (revision 2)"),
          wide(3297, "Byte-order mark"),
          new NamedField(3501, Width.BYTE, "Revision"),
          new NamedField(3502, Width.BYTE, "Minor revision"),
          narrow(3503, "Fixed trace length"),
          narrow(3505, "Extended text records"),
          wide(3507, "Extra trace headers"),
          wide(3529, "Trailer records"));

  /** Every four-byte field is here, since any of them may hold line numbers or coordinates. */
  static final List<NamedField> TRACE =
      List.of(
          wide(1, "Trace in line"),
          wide(5, "Trace in file"),
          wide(9, "Field record"),
          wide(13, "Channel"),
          wide(17, "Source point"),
          wide(21, "CDP"),
          wide(25, "Trace in ensemble"),
          narrow(29, "Trace kind (2 dead, 3 dummy)"),
          narrow(33, "Fold"),
          wide(37, "Offset"),
          wide(41, "Receiver elevation"),
          wide(45, "Source elevation"),
          wide(49, "Source depth"),
          wide(53, "Receiver datum"),
          wide(57, "Source datum"),
          wide(61, "Water depth at source"),
          wide(65, "Water depth at receiver"),
          narrow(69, "Elevation scalar"),
          narrow(71, "Coordinate scalar"),
          wide(73, "Source X"),
          wide(77, "Source Y"),
          wide(81, "Receiver X"),
          wide(85, "Receiver Y"),
          narrow(89, "Coordinate unit"),
          narrow(103, "Total static"),
          narrow(105, "Lag A"),
          narrow(107, "Lag B"),
          narrow(109, "First sample"),
          unsigned(115, "Samples"),
          unsigned(117, "Sample interval"),
          narrow(169, "Weight"),
          wide(181, "CDP X"),
          wide(185, "CDP Y"),
          wide(189, "Inline"),
          wide(193, "Crossline"),
          wide(197, "Shotpoint"),
          narrow(201, "Shotpoint scalar"),
          wide(205, "Transduction constant"),
          narrow(215, "Time scalar"),
          wide(221, "Source direction"),
          wide(225, "Source measurement"),
          wide(229, "Source exponent and unit"),
          wide(233, "Unassigned"),
          wide(237, "Unassigned"));

  private static NamedField wide(int position, String title) {
    return new NamedField(position, Width.INT, title);
  }

  private static NamedField narrow(int position, String title) {
    return new NamedField(position, Width.SHORT, title);
  }

  private static NamedField unsigned(int position, String title) {
    return new NamedField(position, Width.UNSIGNED_SHORT, title);
  }

  /** Its range over at least one header. */
  Inspection.Field over(List<ByteBuffer> headers) {
    LongSummaryStatistics range = headers.stream().mapToLong(this::valueIn).summaryStatistics();
    int bytes =
        switch (width) {
          case BYTE -> 1;
          case SHORT, UNSIGNED_SHORT -> 2;
          case INT -> 4;
        };
    return new Inspection.Field(position, bytes, title, range.getMin(), range.getMax());
  }

  private long valueIn(ByteBuffer header) {
    return switch (width) {
      case BYTE -> header.get(position - 1);
      case SHORT -> Fields.int16(header, position);
      case UNSIGNED_SHORT -> Fields.uint16(header, position);
      case INT -> Fields.int32(header, position);
    };
  }
}
