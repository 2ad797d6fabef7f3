package org.spectrace.core.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.Lookup;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.TracePath;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Output;

/** Reads and writes horizons and maps with the installed formats. */
public final class HorizonFiles {
  private static final String NONE_INSTALLED =
      "No horizon file format is installed; enable the Horizon Files module.";

  private HorizonFiles() {}

  /** The overrides that any installed reader takes. */
  public static List<Parameter<?>> options() {
    Map<String, Parameter<?>> byName = new LinkedHashMap<>();
    readers()
        .flatMap(reader -> reader.options().stream())
        .forEach(option -> byName.putIfAbsent(option.name(), option));
    return List.copyOf(byName.values());
  }

  /**
   * Whether a file holds horizons and not seismic data, by its content. The name matters only for a
   * file that is neither: it then decides whose message the user gets.
   */
  public static boolean isHorizonFile(Path file) {
    if (!Files.isRegularFile(file) || readers().noneMatch(reader -> reader.recognises(file))) {
      return false;
    }
    try {
      return Volumes.formatNamedBy(file).isEmpty() || summarise(file, Map.of()).picks() > 0;
    } catch (InputException neither) {
      return false;
    }
  }

  /**
   * The reader that recognises a file, or else the usual one.
   *
   * @throws InputException if none is installed
   */
  public static HorizonReader readerFor(Path file) {
    return readers()
        .filter(reader -> reader.recognises(file))
        .findFirst()
        .or(() -> readers().findFirst())
        .orElseThrow(() -> new InputException(NONE_INSTALLED));
  }

  /**
   * Places a file's horizons on a volume.
   *
   * @param overrides text by the name of one of {@link #options}
   * @throws InputException if the file cannot be read, or no pick lands on the volume
   */
  public static HorizonImport read(Path file, Volume volume, Map<String, String> overrides) {
    HorizonReader reader = readerFor(file);
    return reader.read(file, volume, Values.of(reader.options(), overrides));
  }

  /**
   * The line through a file's positions, which are given as a horizon's are.
   *
   * @throws InputException if the file cannot be read, or a corner is on no trace
   */
  public static TracePath readPath(
      Path file, Volume volume, Map<String, String> overrides, Consumer<String> warnings) {
    HorizonReader reader = readerFor(file);
    return reader.readPath(file, volume, Values.of(reader.options(), overrides), warnings);
  }

  /**
   * What a file holds.
   *
   * @throws InputException if it cannot be read
   */
  public static HorizonSummary summarise(Path file, Map<String, String> overrides) {
    HorizonReader reader = readerFor(file);
    return reader.summarise(file, Values.of(reader.options(), overrides));
  }

  /** The installed writers, the usual one first. */
  public static List<HorizonWriter> writers() {
    return List.copyOf(Lookup.getDefault().lookupAll(HorizonWriter.class));
  }

  /** The writer whose extension the file has, in any letter case. */
  public static Optional<HorizonWriter> writerNamedBy(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return writers().stream()
        .filter(writer -> writer.extensions().stream().anyMatch(one -> name.endsWith("." + one)))
        .findFirst();
  }

  /**
   * The files that a map takes: the target, or where its format holds one output and there are
   * several, one for each, as in {@code map-amplitude-20hz.zmap}.
   *
   * @throws InputException if the target names no format, or one that does not suit the traces
   */
  public static List<Path> filesFor(Path target, Geometry geometry, List<Output> outputs) {
    HorizonWriter writer = writerFor(target);
    writer.check(geometry);
    if (writer.takesSeveralOutputs() || outputs.size() < 2) {
      return List.of(target);
    }
    String name = String.valueOf(target.getFileName());
    int dot = name.lastIndexOf('.');
    return outputs.stream()
        .map(
            output ->
                name.substring(0, dot)
                    + "-"
                    + output.name().replaceAll("[^\\w.-]", "_")
                    + name.substring(dot))
        .map(target::resolveSibling)
        .toList();
  }

  /**
   * Writes a map, whole or not at all, in the format that the extension names.
   *
   * @param destination the files of {@link #filesFor}; for one output or none, any one file
   * @throws InputException if the format cannot hold the map
   */
  public static void write(HorizonMap map, Destination destination) {
    try (Staging staging = Staging.begin(destination)) {
      write(map, Optional.empty(), destination, staging);
      staging.commit();
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }

  static void write(
      HorizonMap map, Optional<CoordinateSystem> system, Destination destination, Staging staging)
      throws IOException {
    List<Path> files = destination.files();
    Geometry geometry = map.horizon().geometry();
    if (filesFor(files.get(0), geometry, map.outputs()).size() != files.size()) {
      throw new InputException(
          files.get(0)
              + " can hold one output, not "
              + map.outputs().size()
              + "; write a .csv file.");
    }
    HorizonWriter writer = writerFor(files.get(0));
    for (int file = 0; file < files.size(); file++) {
      // A run that was stopped may have begun it.
      Files.deleteIfExists(staging.path(file));
      HorizonMap part = files.size() == 1 ? map : only(map, file);
      if (writer instanceof GisWriter gis) {
        gis.writeValues(part, system, staging.path(file));
      } else {
        writer.write(part, staging.path(file));
      }
    }
  }

  private static HorizonMap only(HorizonMap map, int output) {
    float[] values = new float[map.horizon().geometry().traceCount()];
    for (int trace = 0; trace < values.length; trace++) {
      values[trace] = map.value(output, trace);
    }
    return new HorizonMap(
        map.horizon(), List.of(map.outputs().get(output)), new float[][] {values}, map.warnings());
  }

  private static HorizonWriter writerFor(Path file) {
    String known =
        writers().stream()
            .map(writer -> "." + writer.extension())
            .collect(Collectors.joining(" or "));
    return writerNamedBy(file)
        .orElseThrow(
            () ->
                new InputException(
                    known.isEmpty()
                        ? NONE_INSTALLED
                        : file + " cannot hold a horizon or a map; give a " + known + " file."));
  }

  private static Stream<HorizonReader> readers() {
    return List.<HorizonReader>copyOf(Lookup.getDefault().lookupAll(HorizonReader.class)).stream();
  }
}
