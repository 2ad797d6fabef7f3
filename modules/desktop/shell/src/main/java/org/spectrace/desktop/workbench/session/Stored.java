package org.spectrace.desktop.workbench.session;

import com.google.gson.JsonElement;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.spectrace.core.engine.Chain;

/**
 * A workspace as values.
 *
 * @param open the data on screen
 * @param remembered data that is closed, kept for the sake of its parts; the latest last
 */
record Stored(List<Data> open, List<Data> remembered) {
  /**
   * Where traces come from.
   *
   * @param name the volume's name; for an example, the model and its options
   * @param file absent for an example
   * @param survey a checksum of the traces' line numbers in file order, which the picks depend on
   * @param fromRelease1 whether the picks were made on the file as release 1.0.0 read it
   */
  record Source(
      String name,
      Optional<Path> file,
      Map<String, String> overrides,
      long survey,
      boolean fromRelease1) {
    boolean isSameDataAs(Source other) {
      return survey == other.survey && fromRelease1 == other.fromRelease1 && isSameFileAs(other);
    }

    boolean isSameFileAs(Source other) {
      return name.equals(other.name) && file.equals(other.file);
    }

    Source movedTo(Path place) {
      return new Source(
          String.valueOf(place.getFileName()), Optional.of(place), overrides, survey, fromRelease1);
    }
  }

  /** One volume with all that was made on it. */
  record Data(
      Source source,
      Map<String, String> state,
      Map<String, String> display,
      Map<String, Part> parts,
      List<Tab> tabs) {}

  /** One analysis. */
  record Tab(Chain chain, Map<String, String> settings, boolean current) {}

  /**
   * What one module keeps, such as horizons or wells.
   *
   * @param content may take time at its first call, which should be off the event thread
   */
  record Part(int version, Supplier<JsonElement> content) {}
}
