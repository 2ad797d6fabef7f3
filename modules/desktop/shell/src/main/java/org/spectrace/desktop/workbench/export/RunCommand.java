package org.spectrace.desktop.workbench.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.io.PathFile;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.model.ShownChains;

/**
 * The command line that computes what a tab shows, for the whole volume. A sweep has a run for each
 * value.
 *
 * @param slice what is in sight
 */
record RunCommand(Volume volume, Map<String, String> overrides, ShownChains shown, Slice slice) {
  /** Where the command puts an example, which has no file. */
  private static final String EXAMPLE_FILE = "example.sgy";

  /**
   * The line for the user's shell. Horizons are written to the folder, so that it runs as it is.
   */
  String line(Path horizonFolder) {
    List<List<String>> commands = new ArrayList<>();
    if (volume.file().isEmpty()) {
      commands.add(List.of("spectrace", "synth", volume.name(), "-o", EXAMPLE_FILE));
    }
    if (!shown.steps().all().equals(Steps.installed().all())) {
      throw new InputException(
          "The command needs the Amplitude step for this view; enable it under Tools > Plugins.");
    }
    Optional<Surface> surface = slice.surface();
    List<String> place =
        surface.map(map -> placeOf(map, horizonFolder)).orElseGet(() -> arrangement(horizonFolder));
    shown
        .planned(chain -> plan(volume, chain, surface).chain())
        .forEach((label, chain) -> commands.add(run(label, place, chain)));
    return Shell.ofUser().line(commands);
  }

  private List<String> run(String label, List<String> place, Chain chain) {
    List<String> words = new ArrayList<>(List.of("spectrace", "run"));
    words.add(volume.file().map(file -> file.toAbsolutePath().toString()).orElse(EXAMPLE_FILE));
    addOptions(overrides, words);
    String ending = label.isEmpty() ? "" : "-" + label;
    words.addAll(List.of("-o", slice.isMap() ? "map" + ending + ".csv" : "out" + ending));
    words.addAll(place);
    words.addAll(chain.words());
    return words;
  }

  private List<String> arrangement(Path folder) {
    List<String> words = new ArrayList<>();
    slice
        .path()
        .ifPresent(
            path -> {
              Path file = fileFor(path.name(), path.corners().hashCode(), folder);
              PathFile.write(
                  path, volume.geometry(), Destination.of(List.of(file), List.of(), true));
              words.addAll(List.of("--path", file.toString()));
            });
    slice
        .flattening()
        .ifPresent(how -> words.addAll(List.of("--flatten", written(how.horizon(), folder))));
    return words;
  }

  /** A time slice is a flat horizon to the command. */
  private List<String> placeOf(Surface map, Path folder) {
    List<String> words = new ArrayList<>(List.of("--horizon"));
    if (map instanceof Surface.Along along) {
      words.add(written(along.horizon(), folder));
      along
          .base()
          .ifPresent(base -> words.addAll(List.of("--horizon-base", written(base, folder))));
      addOptions(along.options(), words);
    } else {
      words.add(written(map.extraction(volume).surface(), folder));
    }
    words.add("--blank");
    return words;
  }

  /** Checks a chain where it is shown, since a map attribute works only along a surface. */
  static Analysis plan(Volume volume, Chain chain, Optional<Surface> surface) {
    return surface
        .map(
            map ->
                HorizonAnalysis.plan(volume, chain, Steps.installed(), map.extraction(volume))
                    .analysis())
        .orElseGet(() -> Analysis.plan(volume, chain));
  }

  private static void addOptions(Map<String, String> options, List<String> words) {
    options.forEach((name, value) -> words.add("--" + name + "=" + value));
  }

  private static String written(Horizon horizon, Path folder) {
    Path file = fileFor(horizon.name(), Arrays.hashCode(horizon.times()), folder);
    HorizonFiles.write(HorizonMap.of(horizon), Destination.of(List.of(file), List.of(), true));
    return file.toString();
  }

  /** The name follows the content, so that an edit does not change what an earlier command does. */
  private static Path fileFor(String title, int content, Path folder) {
    String name = title.replaceAll("[^\\p{L}\\p{N}]+", "-");
    return folder
        .toAbsolutePath()
        .resolve(
            name.substring(0, Math.min(40, name.length()))
                + "-"
                + Integer.toHexString(content)
                + ".csv");
  }
}
