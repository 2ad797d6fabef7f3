package org.spectrace.formats.horizons;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.io.HorizonImport;
import org.spectrace.core.io.HorizonPreview;
import org.spectrace.core.io.HorizonReader;
import org.spectrace.core.io.HorizonSummary;
import org.spectrace.core.io.TextFile;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;

/** Reads column text, Charisma, IESX and ZMAP+, telling them apart by content. */
@ServiceProvider(service = HorizonReader.class, position = 100)
public final class TextHorizonReader implements HorizonReader {
  private static final long MOST_BYTES = 1_000_000_000;

  /** Past a SEG-Y text header, which may be ASCII, and into its binary one. */
  private static final int SNIFFED_BYTES = 4096;

  private static final int PREVIEW_LINES = 100;

  @Override
  public List<Parameter<?>> options() {
    return Overrides.ALL;
  }

  @Override
  public List<Parameter<Integer>> columnOptions() {
    return Overrides.COLUMNS;
  }

  @Override
  public boolean recognises(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(SNIFFED_BYTES);
      return Stream.of("ISO-8859-1", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")
          .map(encoding -> new String(start, java.nio.charset.Charset.forName(encoding)))
          .anyMatch(TextHorizonReader::isText);
    } catch (IOException unreadable) {
      return false;
    }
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

  @Override
  public HorizonImport read(Path file, Volume volume, Values options) {
    Notes notes = new Notes(file);
    Picks picks = picksOf(file, Optional.of(volume), options, notes);
    return new Placement(picks, volume, options, notes).of(chosen(picks, options, notes));
  }

  @Override
  public HorizonSummary summarise(Path file, Values options) {
    Notes notes = new Notes(file);
    Picks picks = picksOf(file, Optional.empty(), options, notes);
    int[] chosen = chosen(picks, options, notes);
    var z = Arrays.stream(chosen).boxed().flatMapToDouble(picks::z).summaryStatistics();
    Map<String, Range> extents = new LinkedHashMap<>();
    picks.extents().forEach((role, range) -> extents.put(role.key(), range));
    return new HorizonSummary(
        picks.form(),
        Arrays.stream(chosen).mapToObj(picks.names()::get).toList(),
        (int) z.getCount(),
        new Range(z.getMin(), z.getMax()),
        extents,
        notes.sentences());
  }

  @Override
  public HorizonPreview preview(Path file, Volume volume, Values options) {
    Notes notes = new Notes(file);
    List<String> lines = linesOf(file, notes);
    Optional<Table> table =
        ZmapGrid.startIn(lines).isPresent()
            ? Optional.empty()
            : unlessRefused(() -> tableOf(lines, options, notes));
    if (table.isEmpty()) {
      return new HorizonPreview(
          List.of(""), lines.stream().limit(PREVIEW_LINES).map(List::of).toList(), Map.of(), false);
    }
    Map<String, Integer> columns = new LinkedHashMap<>();
    unlessRefused(
            () ->
                new LayoutDetection(
                        table.get(), Optional.of(new Sites(volume.geometry())), options, notes)
                    .detect())
        .ifPresent(
            layout ->
                layout
                    .columns()
                    .forEach((role, column) -> columns.put(role.option().name(), column + 1)));
    return new HorizonPreview(table.get().titles(), table.get().firstRows(), columns, true);
  }

  /** Reading the file meets the same refusal, and gives the reason. */
  private static <T> Optional<T> unlessRefused(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InputException refused) {
      return Optional.empty();
    }
  }

  private Picks picksOf(Path file, Optional<Volume> volume, Values options, Notes notes) {
    List<String> lines = linesOf(file, notes);
    OptionalInt grid = ZmapGrid.startIn(lines);
    return grid.isPresent()
        ? new ZmapGrid(lines, grid.getAsInt(), volume.map(Volume::sampling), options, notes)
        : new TablePicks(tableOf(lines, options, notes), volume, options, notes);
  }

  private List<String> linesOf(Path file, Notes notes) {
    if (Files.isRegularFile(file) && Files.isReadable(file) && !recognises(file)) {
      throw notes.refusal(
          "it holds control codes, so it is not plain text; give a horizon as columns or a ZMAP+ grid, and save a workbook as CSV first.");
    }
    Runnable guessed =
        () ->
            notes.tell(
                "it is not UTF-8, and is read as Windows-1252; if a name looks wrong, save it as UTF-8.");
    return TextFile.read(file, MOST_BYTES, guessed).lines().toList();
  }

  private static Table tableOf(List<String> lines, Values options, Notes notes) {
    return Iesx.read(lines, notes)
        .or(() -> Charisma.read(lines, notes))
        .orElseGet(() -> ColumnText.read(lines, options, notes));
  }

  private static int[] chosen(Picks picks, Values options, Notes notes) {
    int count = picks.names().size();
    Optional<Integer> number = options.find(NUMBER);
    if (number.isPresent() && number.get() > count) {
      throw notes.refusal(
          "it has "
              + count
              + (count == 1 ? " horizon" : " horizons")
              + ", so there is no number "
              + number.get()
              + "; count them from 1.");
    }
    return number
        .map(one -> new int[] {one - 1})
        .orElseGet(() -> IntStream.range(0, count).toArray());
  }
}
