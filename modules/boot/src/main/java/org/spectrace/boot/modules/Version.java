package org.spectrace.boot.modules;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A specification version, such as 1.10.2. Missing places count as 0. */
public record Version(List<Integer> places) {
  static Version parse(String text) {
    if (!text.strip().matches("\\d+(\\.\\d+)*")) {
      throw new IllegalArgumentException("'" + text.strip() + "' is not a version such as 1.2");
    }
    return new Version(Stream.of(text.strip().split("\\.", -1)).map(Integer::valueOf).toList());
  }

  boolean isAfter(Version other) {
    for (int i = 0; i < Math.max(places.size(), other.places.size()); i++) {
      if (place(i) != other.place(i)) {
        return place(i) > other.place(i);
      }
    }
    return false;
  }

  private int place(int index) {
    return index < places.size() ? places.get(index) : 0;
  }

  @Override
  public String toString() {
    return places.stream().map(String::valueOf).collect(Collectors.joining("."));
  }
}
