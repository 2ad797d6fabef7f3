package org.spectrace.desktop.kit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.model.ShownChains;

/** The maps that a tab shows, as one table. Those of a sweep have their value in their names. */
public final class ShownMaps {
  private final Map<String, HorizonAnalysis> analyses;

  /**
   * @throws InputException if no chain can work there
   */
  public ShownMaps(Volume volume, Surface surface, ShownChains shown) {
    Extraction along = surface.extraction(volume);
    analyses =
        shown.planned(
            chain -> HorizonAnalysis.plan(volume, chain, shown.steps(), along).withBlanks());
  }

  public List<Output> outputs() {
    List<Output> outputs = new ArrayList<>();
    analyses.forEach(
        (label, analysis) -> analysis.outputs().forEach(own -> outputs.add(labelled(own, label))));
    return outputs;
  }

  public List<Path> inputFiles() {
    return analyses.values().stream()
        .flatMap(analysis -> analysis.analysis().inputFiles().stream())
        .distinct()
        .toList();
  }

  public HorizonMap compute(Progress progress) {
    List<HorizonMap> maps = new ArrayList<>();
    for (HorizonAnalysis analysis : analyses.values()) {
      maps.add(
          analysis.compute(
              Execution.allCores(new PartOfWork(progress, maps.size(), analyses.size()))));
    }
    return new HorizonMap(
        maps.get(0).horizon(),
        outputs(),
        maps.stream().flatMap(ShownMaps::columnsOf).toArray(float[][]::new),
        maps.stream().flatMap(map -> map.warnings().stream()).distinct().toList());
  }

  private static Stream<float[]> columnsOf(HorizonMap map) {
    return IntStream.range(0, map.outputs().size())
        .mapToObj(
            output -> {
              float[] column = new float[map.horizon().geometry().traceCount()];
              for (int trace = 0; trace < column.length; trace++) {
                column[trace] = map.value(output, trace);
              }
              return column;
            });
  }

  private static Output labelled(Output output, String label) {
    return label.isEmpty()
        ? output
        : new Output(
            output.name() + "-" + label,
            output.title() + ", " + label,
            output.unit(),
            output.scale(),
            output.classes());
  }
}
