package org.spectrace.wells.model.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.spectrace.core.model.InputException;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;

/** The kinds of file that a well has. */
public enum WellFile {
  LOGS(WellOptions.WELL),
  DEVIATION(WellOptions.DEVIATION),
  CHECK_SHOTS(WellOptions.CHECK_SHOTS),
  TOPS(WellOptions.TOPS);

  /** Larger tables are horizons. */
  private static final long LARGEST_TABLE = 3_000_000;

  private final String option;

  WellFile(Parameter<Path> option) {
    this.option = option.name();
  }

  /** The name of the option that gives such a file. */
  public String option() {
    return option;
  }

  /**
   * The kind of a file, by its content. A table without titles could also be a horizon, so its name
   * must say what it is.
   */
  public static Optional<WellFile> of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      // Without its zero bytes, UTF-16 reads as ASCII.
      String start =
          new String(in.readNBytes(20_000), StandardCharsets.ISO_8859_1)
              .replaceAll("[^\\t\\r\\n -~]", "");
      if (name.endsWith(".las")
          || start.matches("(?is)\\s*+(?:#[^\\r\\n]*+\\s*+)*+~\\s*+[VWC].*")) {
        return Optional.of(LOGS);
      }
      return Files.size(file) > LARGEST_TABLE || name.matches(".*\\.se?gy")
          ? Optional.empty()
          : ofTable(file, name);
    } catch (IOException | InputException notATable) {
      return Optional.empty();
    }
  }

  private static Optional<WellFile> ofTable(Path file, String name) {
    Sheet sheet = SheetReader.read(file, 1, Values.NONE, new Notes(file));
    if (sheet.find(Role.LINE).isPresent()) {
      return Optional.empty();
    }
    boolean measured = sheet.numbers(Role.MD).isPresent();
    boolean mapped = sheet.numbers(Role.X).isPresent();
    boolean depth =
        measured || (!mapped && sheet.numbers(Role.DEPTH, Role.SUBSEA, Role.TVD).isPresent());
    boolean named = sheet.find(Role.NAME).isPresent();
    int numbers = sheet.numberColumns().length;
    if (depth
        && !named
        && sheet.numbers(Role.INCLINATION).isPresent()
        && sheet.numbers(Role.AZIMUTH).isPresent()) {
      return Optional.of(DEVIATION);
    }
    if (depth && (named || sheet.numbers(Role.TIME).isPresent())) {
      return Optional.of(named ? TOPS : CHECK_SHOTS);
    }
    if (measured
        && sheet.numbers(Role.X, Role.EAST).isPresent()
        && sheet.numbers(Role.TVD, Role.SUBSEA).isPresent()) {
      return Optional.of(DEVIATION);
    }
    if (sheet.isTitled()) {
      return Optional.empty();
    }
    if (numbers >= 3
        && numbers <= 4
        && name.matches(
            ".*(?:\\.track$|(?<![a-z])dev(?![a-z])|deviation|directional|trajectory|well.?(?:path|track)).*")) {
      return Optional.of(DEVIATION);
    }
    if (numbers == 2 && name.matches(".*(?:check.?shot|tvd|d2t|time.?depth|depth.?time).*")) {
      return Optional.of(CHECK_SHOTS);
    }
    boolean tops =
        numbers == 1
            && sheet.rows().stream()
                .allMatch(row -> row.texts().stream().filter(text -> !text.isEmpty()).count() == 2)
            && sheet.notes().sentences().isEmpty()
            && sheet.rows().stream()
                .allMatch(row -> String.join("", row.texts()).matches(".*\\p{L}.*"));
    return tops ? Optional.of(TOPS) : Optional.empty();
  }
}
