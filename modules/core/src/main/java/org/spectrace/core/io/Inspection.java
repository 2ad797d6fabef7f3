package org.spectrace.core.io;

import java.util.List;

/**
 * What a file's headers say, right or wrong, for a user who has to choose overrides.
 *
 * @param text the lines of the text header; none if the file has no such header
 * @param fileFields the fields that the file has once
 * @param traceFields the fields that each trace has, over the traces inspected
 * @param traces the whole traces in the file, or 0 if their length is unknown
 * @param tracesInspected how many trace headers were read; fewer than all in a large file
 */
public record Inspection(
    List<String> text,
    List<Field> fileFields,
    List<Field> traceFields,
    long traces,
    int tracesInspected) {
  /** Of a file with no headers that can be read. */
  public static final Inspection NOTHING = new Inspection(List.of(), List.of(), List.of(), 0, 0);

  /**
   * A header field and the range of its values, as stored.
   *
   * @param position its first byte, counted from 1
   * @param bytes its width
   * @param title what the standard keeps there
   * @param least its least value
   * @param greatest its greatest value
   */
  public record Field(int position, int bytes, String title, long least, long greatest) {}

  /** Copies the lists. */
  public Inspection {
    text = List.copyOf(text);
    fileFields = List.copyOf(fileFields);
    traceFields = List.copyOf(traceFields);
  }
}
