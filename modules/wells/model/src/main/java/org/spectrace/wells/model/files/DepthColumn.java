package org.spectrace.wells.model.files;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.spectrace.core.parameter.Values;

/**
 * The depths of a table of check shots or tops.
 *
 * @param values in m, positive downward
 * @param kind what they are, if the table or the user says
 */
@SuppressWarnings("ArrayRecordComponent") // Columns are never compared.
record DepthColumn(double[] values, Optional<WellOptions.DepthKind> kind) {
  /** The column to read: that of the user's kind, or else the best. */
  static OptionalInt find(Sheet sheet, Optional<WellOptions.DepthKind> given) {
    Role wanted =
        switch (given.orElse(WellOptions.DepthKind.MD)) {
          case MD -> Role.MD;
          case TVD -> Role.TVD;
          case TVDSS -> Role.SUBSEA;
        };
    return sheet.numbers(wanted, Role.MD, Role.DEPTH, Role.SUBSEA, Role.TVD);
  }

  static DepthColumn read(
      Sheet sheet,
      int column,
      Optional<WellOptions.DepthKind> given,
      Values options,
      OptionalDouble ofLogs) {
    Optional<WellOptions.DepthKind> kind = given.or(() -> stated(sheet, column));
    double metres = sheet.metres(column, options, ofLogs);
    double[] raw = sheet.column(column);
    boolean heights =
        sheet.title(column).matches("(?i).*elev.*") || Units.median(Arrays.stream(raw)) < 0;
    double below =
        sheet.title(column).matches("(?i).*(?:srd|sd\\b).*")
            ? options.find(WellOptions.SEISMIC_DATUM).orElse(0.0)
            : 0;
    return new DepthColumn(
        Arrays.stream(raw).map(value -> (heights ? -value : value) * metres - below).toArray(),
        kind);
  }

  private static Optional<WellOptions.DepthKind> stated(Sheet sheet, int column) {
    Role role = sheet.role(column);
    String header = String.join(" ", sheet.header());
    boolean measured = header.matches("(?i).*(?:\\bmd\\b|measured.depth).*");
    boolean subsea =
        header.matches("(?i).*(?:tvd.?ss|sub.?sea|depths?\\b.{0,20}below (?:mean )?(?:sea|msl)).*");
    // A plain depth beside a vertical one is the measured one.
    boolean beside = role == Role.DEPTH && sheet.numbers(Role.SUBSEA, Role.TVD).isPresent();
    if (role == Role.SUBSEA || role == Role.TVD) {
      return Optional.of(
          role == Role.TVD ? WellOptions.DepthKind.TVD : WellOptions.DepthKind.TVDSS);
    }
    if (role == Role.MD || beside || (measured && !subsea)) {
      return Optional.of(WellOptions.DepthKind.MD);
    }
    return subsea && !measured ? Optional.of(WellOptions.DepthKind.TVDSS) : Optional.empty();
  }
}
