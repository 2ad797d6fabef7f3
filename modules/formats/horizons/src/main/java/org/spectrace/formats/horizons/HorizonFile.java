package org.spectrace.formats.horizons;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.io.TextLines;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;

/** A file, and what its content shows it to be. */
final class HorizonFile {
  private static final long MOST_BYTES = 1_000_000_000;

  /** Past a SEG-Y text header, which may be ASCII, and into its binary one. */
  private static final int SNIFFED_BYTES = 4096;

  private static final int HEAD_LINES = 1000;

  private final Path file;
  private final Values options;
  private final Notes notes;
  private @Nullable TextLines lines;

  HorizonFile(Path file, Values options, Notes notes) {
    this.file = file;
    this.options = options;
    this.notes = notes;
  }

  /** Whether a file is text, or a binary grid. */
  static boolean isRecognised(Path file) {
    return start(file)
        .filter(start -> isText(start) || Irap.isBinary(start) || foreign(start).isPresent())
        .isPresent();
  }

  private static Optional<byte[]> start(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return Optional.of(in.readNBytes(SNIFFED_BYTES));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  private static Optional<ForeignForm> foreign(byte[] start) {
    return Stream.of(ForeignForm.SURFER, ForeignForm.PETROMOD)
        .filter(form -> form.marks(new String(start, StandardCharsets.ISO_8859_1)))
        .findFirst();
  }

  private static boolean isText(byte[] start) {
    return Stream.of("ISO-8859-1", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")
        .map(encoding -> new String(start, Charset.forName(encoding)))
        .anyMatch(HorizonFile::isText);
  }

  private static boolean isText(String text) {
    String body = text.replaceFirst("(?<!\\x00)\\x00++$", "");
    return body.length() * 2 >= text.length()
        && body.chars().noneMatch(letter -> letter < ' ' && "\t\n\r\f\032".indexOf(letter) < 0)
        && (body.isBlank()
            || body.chars()
                .anyMatch(
                    letter -> letter == '\n' || letter == '\r' || (letter >= '0' && letter <= '9')))
        && body.chars().filter(letter -> letter < 128).count() * 5 >= body.length();
  }

  boolean isBinaryGrid() {
    return start(file).filter(Irap::isBinary).isPresent();
  }

  TextLines lines() {
    if (lines == null) {
      Optional<byte[]> binary = start(file).filter(start -> !isText(start));
      if (binary.isPresent()) {
        throw foreign(binary.get())
            .map(form -> form.refusal(notes))
            .orElseGet(
                () ->
                    notes.refusal(
                        "it holds control codes, so it is not plain text; give a horizon as columns or a ZMAP+, IRAP or CPS-3 grid, and save a workbook as CSV first."));
      }
      lines =
          TextLines.of(
                  file,
                  MOST_BYTES,
                  () ->
                      notes.tell(
                          "it is not UTF-8, and is read as Windows-1252; if a name looks wrong, save it as UTF-8."))
              // Pasted text brings no-break spaces.
              .map(line -> line.replace('\u00A0', ' '));
    }
    return lines;
  }

  /** How to read the file, if it is a grid. */
  Optional<Supplier<Grid>> grid() {
    if (isBinaryGrid()) {
      return Optional.of(() -> Irap.readBinary(file, notes));
    }
    List<String> head = lines().head(HEAD_LINES);
    List<String> comments = head.stream().takeWhile(GridText::isComment).toList();
    String first = comments.size() < head.size() ? head.get(comments.size()) : "";
    if (Irap.START.matcher(first).matches()) {
      return Optional.of(() -> Irap.read(lines(), comments, notes));
    }
    if (Cps3.START.matcher(first).matches()) {
      return Optional.of(() -> Cps3.read(lines(), head, notes));
    }
    if (Surfer.START.matcher(first).matches()) {
      return Optional.of(() -> Surfer.read(lines(), comments, notes));
    }
    return IntStream.range(0, head.size())
        .filter(line -> Zmap.START.matcher(head.get(line)).matches())
        .<Supplier<Grid>>mapToObj(start -> () -> Zmap.read(lines(), head, start, options, notes))
        .findFirst();
  }

  /** The rows of a file that is no {@link #grid}. */
  PickTable table() {
    String head = String.join("\n", lines().head(HEAD_LINES));
    for (ForeignForm form : ForeignForm.values()) {
      if (form.marks(head)) {
        throw form.refusal(notes);
      }
    }
    return PickTable.read(lines(), options, notes);
  }
}
