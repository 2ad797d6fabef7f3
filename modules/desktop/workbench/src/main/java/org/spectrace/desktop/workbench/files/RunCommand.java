package org.spectrace.desktop.workbench.files;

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
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.api.Surface;

/**
 * The command line that computes what a tab shows, for the whole volume.
 *
 * @param surface what a map is taken along; nothing for a section
 */
record RunCommand(
    Volume volume, Map<String, String> overrides, Chain chain, Optional<Surface> surface) {
  /** Where the command puts an example, which has no file. */
  private static final String EXAMPLE_FILE = "example.sgy";

  /**
   * The line for the user's shell. Horizons are written to the folder, so that it runs as it is.
   */
  String line(Path horizonFolder) {

    List<String> words = new ArrayList<>(List.of("spectrace", "run"));
    words.add(volume.file().map(file -> file.toAbsolutePath().toString()).orElse(EXAMPLE_FILE));
    addOptions(overrides, words);
    Surface along = surface.orElse(null);
    if (along instanceof Surface.Along map) {
      words.addAll(List.of("-o", "map.csv", "--horizon", written(map.horizon(), horizonFolder)));
      map.base()
          .ifPresent(base -> words.addAll(List.of("--horizon-base", written(base, horizonFolder))));
      addOptions(map.options(), words);
      words.add("--blank");
    } else {
      words.addAll(List.of("-o", "out"));
    }
    words.addAll(plan(volume, chain, surface).chain().words());
    List<String> synth = List.of("spectrace", "synth", volume.name(), "-o", EXAMPLE_FILE);
    return Shell.ofUser().line(volume.file().isPresent() ? List.of(words) : List.of(synth, words));
  }

  /** Checks a chain where it is shown, since a map attribute works only along a surface. */
  static Analysis plan(Volume volume, Chain chain, Optional<Surface> surface) {
    return surface.orElse(null) instanceof Surface.Along along
        ? HorizonAnalysis.plan(volume, chain, Steps.installed(), along.extraction(volume))
            .analysis()
        : Analysis.plan(volume, chain);
  }

  private static void addOptions(Map<String, String> options, List<String> words) {
    options.forEach((name, value) -> words.add("--" + name + "=" + value));
  }

  /** The name follows the picks, so that an edit does not change what an earlier command does. */
  private static String written(Horizon horizon, Path folder) {
    String name = horizon.name().replaceAll("[^\\p{L}\\p{N}]+", "-");
    Path file =
        folder
            .toAbsolutePath()
            .resolve(
                name.substring(0, Math.min(40, name.length()))
                    + "-"
                    + Integer.toHexString(Arrays.hashCode(horizon.times()))
                    + ".csv");
    HorizonFiles.write(HorizonMap.of(horizon), Destination.of(List.of(file), List.of(), true));
    return file.toString();
  }
}
