package org.spectrace.formats.horizons;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.io.HorizonImport;
import org.spectrace.core.io.HorizonPreview;
import org.spectrace.core.io.HorizonReader;
import org.spectrace.core.io.HorizonSummary;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.TracePath;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.Table;

/** Reads column text, Charisma, IESX and grids, telling them apart by content. */
@ServiceProvider(service = HorizonReader.class, position = 100)
public final class TextHorizonReader implements HorizonReader {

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
    return HorizonFile.isRecognised(file);
  }

  @Override
  public HorizonImport read(Path file, Volume volume, Values options) {
    Notes notes = new Notes(file);
    Picks picks = picksOf(file, Optional.of(volume), options, notes);
    return new Placement(picks, volume, options, notes).of(chosen(picks, options, notes));
  }

  @Override
  public TracePath readPath(Path file, Volume volume, Values options, Consumer<String> warnings) {
    Notes notes = new Notes(file);
    TracePath path =
        new PathCorners(volume, options, notes).read(new HorizonFile(file, options, notes));
    notes.sentences().forEach(warnings);
    return path;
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
    HorizonFile content = new HorizonFile(file, options, notes);
    Optional<Table> table =
        content.grid().isPresent()
            ? Optional.empty()
            : unlessRefused(() -> content.table().table());
    if (table.isEmpty()) {
      List<String> lines = content.isBinaryGrid() ? List.of() : content.lines().head(PREVIEW_LINES);
      return new HorizonPreview(
          List.of(""), lines.stream().map(List::of).toList(), Map.of(), false);
    }
    Map<String, Integer> columns = new LinkedHashMap<>();
    unlessRefused(
            () -> new LayoutDetection(table.get(), Optional.of(volume), options, notes).detect())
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
    HorizonFile content = new HorizonFile(file, options, notes);
    return content
        .grid()
        .<Picks>map(grid -> new GridPicks(grid.get(), volume, options, notes))
        .orElseGet(() -> new TablePicks(content.table(), volume, options, notes));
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
