package org.spectrace.desktop.wells;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.wells.model.Log;
import org.spectrace.wells.model.Quantity;
import org.spectrace.wells.model.Well;

/**
 * The wells of a data set. To change one so that the user can undo it, call {@code data.edit("Tie",
 * Wells.of(data).with(well.with(alignment)))}.
 *
 * @param entries in the order of import, each with a name of its own
 */
public record Wells(List<Entry> entries) {
  /**
   * A well and how it is shown.
   *
   * @param well the well
   * @param shownLog the name of the log that is drawn on sections; empty for none
   * @param drawn whether it is drawn on sections and maps
   * @param options what it was imported with, as text by option name
   */
  public record Entry(Well well, String shownLog, boolean drawn, Map<String, String> options) {
    public Entry {
      options = Map.copyOf(options);
    }

    /** A well as it is first shown: with its gamma ray, or else its sonic or density. */
    public static Entry of(Well well, Map<String, String> options) {
      String log =
          Stream.of(Quantity.GAMMA_RAY, Quantity.SONIC, Quantity.DENSITY)
              .flatMap(quantity -> well.log(quantity).stream())
              .map(Log::name)
              .findFirst()
              .orElse("");
      return new Entry(well, log, true, options);
    }

    public String name() {
      return well.name();
    }

    public Entry with(Well other) {
      return new Entry(other, shownLog, drawn, options);
    }

    public Entry showing(String log) {
      return new Entry(well, log, drawn, options);
    }

    public Entry drawing(boolean draw) {
      return new Entry(well, shownLog, draw, options);
    }
  }

  public Wells {
    entries = List.copyOf(entries);
  }

  public static Wells of(DataSet data) {
    return data.part(Wells.class).orElse(new Wells(List.of()));
  }

  public List<Well> all() {
    return entries.stream().map(Entry::well).toList();
  }

  public Optional<Entry> find(String name) {
    return entries.stream().filter(entry -> entry.name().equals(name)).findFirst();
  }

  /** With a well in place of its namesake, which keeps how it is shown, or else added. */
  public Wells with(Well well) {
    return with(
        well.name(),
        find(well.name()).map(old -> old.with(well)).orElseGet(() -> Entry.of(well, Map.of())));
  }

  /** With an entry in place of the one of a name, or else added. */
  public Wells with(String name, Entry entry) {
    return new Wells(
        find(name).isEmpty()
            ? Stream.concat(entries.stream(), Stream.of(entry)).toList()
            : entries.stream().map(old -> old.name().equals(name) ? entry : old).toList());
  }

  public Wells without(String name) {
    return new Wells(entries.stream().filter(entry -> !entry.name().equals(name)).toList());
  }

  /** The name, with a number after it if a well has it already. */
  public String freeName(String name) {
    String free = name;
    for (int number = 2; find(free).isPresent(); number++) {
      free = name + " (" + number + ")";
    }
    return free;
  }
}
