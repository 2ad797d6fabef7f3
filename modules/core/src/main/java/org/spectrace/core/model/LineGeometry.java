package org.spectrace.core.model;

import java.util.stream.IntStream;

/** A 2D line, or one inline or crossline of a cube: traces side by side in file order. */
public final class LineGeometry implements Geometry {
  /** What the numbers along the line are. */
  public enum Numbering {
    /** The line is one crossline of a cube. */
    INLINE("Inline"),
    /** The line is one inline of a cube. */
    CROSSLINE("Crossline"),
    /** Common depth points, which may repeat. */
    CDP("CDP"),
    /** The traces counted from 1. */
    TRACE("Trace");

    private final String title;

    Numbering(String title) {
      this.title = title;
    }

    /** The title of a section's horizontal axis. */
    public String title() {
      return title;
    }
  }

  private final Numbering numbering;
  private final int lineNumber;
  private final int[] numbers;
  private final Positions positions;

  /**
   * A line with a number for each trace.
   *
   * @param lineNumber the inline or crossline that the line was cut along, otherwise 1
   */
  public LineGeometry(Numbering numbering, int lineNumber, int[] numbers, Positions positions) {
    this.numbering = numbering;
    this.lineNumber = lineNumber;
    this.numbers = numbers.clone();
    this.positions = positions;
  }

  /** A line of traces counted from 1, without coordinates. */
  public static LineGeometry ofTraces(int count) {
    return new LineGeometry(
        Numbering.TRACE, 1, IntStream.rangeClosed(1, count).toArray(), Positions.UNKNOWN);
  }

  /** What {@link #number} counts. */
  public Numbering numbering() {
    return numbering;
  }

  /** The inline or crossline that the line was cut along, otherwise 1. */
  public int lineNumber() {
    return lineNumber;
  }

  /** A trace's number along the line. */
  public int number(int trace) {
    return numbers[trace];
  }

  @Override
  public int traceCount() {
    return numbers.length;
  }

  @Override
  public int rows() {
    return 1;
  }

  @Override
  public int columns() {
    return numbers.length;
  }

  @Override
  public int row(int trace) {
    return 0;
  }

  @Override
  public int column(int trace) {
    return trace;
  }

  @Override
  public int traceAt(int row, int column) {
    return row == 0 && column >= 0 && column < numbers.length ? column : NO_TRACE;
  }

  @Override
  public int inline(int trace) {
    return numbering == Numbering.INLINE ? numbers[trace] : lineNumber;
  }

  @Override
  public int crossline(int trace) {
    return numbering == Numbering.INLINE ? lineNumber : numbers[trace];
  }

  @Override
  public Positions positions() {
    return positions;
  }
}
