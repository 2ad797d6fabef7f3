package org.spectrace.desktop.tracking.horizons;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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
   * @param manual the traces that were picked by hand; any without a pick are dropped
   */
  public record Entry(Horizon horizon, int colour, boolean drawn, Set<Integer> manual) {
    public Entry {
      manual = manual.stream().filter(horizon::has).collect(Collectors.toUnmodifiableSet());
    }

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
        Stream.concat(entries.stream(), Stream.of(new Entry(horizon, colour, true, Set.of())))
            .toList());
  }

  public Horizons replacing(String name, Horizon horizon) {
    return changing(name, old -> new Entry(horizon, old.colour(), old.drawn(), old.manual()));
  }

  /** The traces on which a horizon was picked by hand. Only the hand moves those picks. */
  public Set<Integer> manual(String name) {
    return entries.stream()
        .filter(entry -> entry.name().equals(name))
        .findFirst()
        .map(Entry::manual)
        .orElse(Set.of());
  }

  public Horizons withManual(String name, Set<Integer> traces) {
    return changing(name, old -> new Entry(old.horizon(), old.colour(), old.drawn(), traces));
  }

  public Horizons without(String name) {
    return new Horizons(entries.stream().filter(entry -> !entry.name().equals(name)).toList());
  }

  Horizons drawing(String name, boolean drawn) {
    return changing(name, old -> new Entry(old.horizon(), old.colour(), drawn, old.manual()));
  }

  private Horizons changing(String name, UnaryOperator<Entry> change) {
    return new Horizons(
        entries.stream()
            .map(entry -> entry.name().equals(name) ? change.apply(entry) : entry)
            .toList());
  }
}
