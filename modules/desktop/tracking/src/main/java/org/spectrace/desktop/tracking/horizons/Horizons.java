package org.spectrace.desktop.tracking.horizons;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.model.Horizon;
import org.spectrace.desktop.api.figure.Curve;
import org.spectrace.desktop.model.DataSet;

/** The horizons of one data set, each under a name of its own, in the order that they came. */
public record Horizons(List<Entry> entries) {
  /**
   * A horizon and how sections show it.
   *
   * @param colour an index for {@link Curve#colour}
   */
  public record Entry(Horizon horizon, int colour, boolean drawn) {
    String name() {
      return horizon.name();
    }
  }

  public Horizons {
    entries = List.copyOf(entries);
  }

  public static Horizons of(DataSet data) {
    return data.part(Horizons.class).orElse(new Horizons(List.of()));
  }

  public List<Horizon> all() {
    return entries.stream().map(Entry::horizon).toList();
  }

  public Optional<Horizon> named(String name) {
    return all().stream().filter(horizon -> horizon.name().equals(name)).findFirst();
  }

  /** The name if it is free, or else the name with a number. */
  public String freeName(String wanted) {
    String name = wanted;
    for (int number = 2; named(name).isPresent(); number++) {
      name = wanted + " " + number;
    }
    return name;
  }

  /** With a horizon in place of its namesake, or else added in the first colour that is free. */
  public Horizons with(Horizon horizon) {
    if (named(horizon.name()).isPresent()) {
      return replacing(horizon.name(), horizon);
    }
    int colour =
        IntStream.rangeClosed(0, entries.size())
            .filter(index -> entries.stream().noneMatch(entry -> entry.colour() == index))
            .findFirst()
            .orElseThrow();
    return new Horizons(
        Stream.concat(entries.stream(), Stream.of(new Entry(horizon, colour, true))).toList());
  }

  public Horizons replacing(String name, Horizon horizon) {
    return changing(name, old -> new Entry(horizon, old.colour(), old.drawn()));
  }

  public Horizons without(String name) {
    return new Horizons(entries.stream().filter(entry -> !entry.name().equals(name)).toList());
  }

  Horizons drawing(String name, boolean drawn) {
    return changing(name, old -> new Entry(old.horizon(), old.colour(), drawn));
  }

  private Horizons changing(String name, UnaryOperator<Entry> change) {
    return new Horizons(
        entries.stream()
            .map(entry -> entry.name().equals(name) ? change.apply(entry) : entry)
            .toList());
  }
}
