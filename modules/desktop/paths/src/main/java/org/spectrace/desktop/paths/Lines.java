package org.spectrace.desktop.paths;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.spectrace.core.model.TracePath;
import org.spectrace.desktop.model.DataSet;

/** The arbitrary lines of one data set, each under a name of its own. */
record Lines(List<TracePath> all) {
  Lines {
    all = List.copyOf(all);
  }

  static Lines of(DataSet data) {
    return data.part(Lines.class).orElse(new Lines(List.of()));
  }

  Optional<TracePath> named(String name) {
    return all.stream().filter(line -> line.name().equals(name)).findFirst();
  }

  /** The name if it is free, or else the name with a number. */
  String freeName(String wanted) {
    String name = wanted;
    for (int number = 2; named(name).isPresent(); number++) {
      name = wanted + " " + number;
    }
    return name;
  }

  /** With a line added last, under a name that is free. */
  Lines with(String wanted, List<TracePath.Cell> corners) {
    return new Lines(
        Stream.concat(all.stream(), Stream.of(new TracePath(freeName(wanted), corners))).toList());
  }

  Lines replacing(TracePath old, TracePath changed) {
    return new Lines(all.stream().map(line -> line.equals(old) ? changed : line).toList());
  }

  Lines without(TracePath old) {
    return new Lines(all.stream().filter(line -> !line.equals(old)).toList());
  }
}
