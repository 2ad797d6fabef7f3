package org.spectrace.desktop.geobodies;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.spectrace.bodies.GeoJsonReader;
import org.spectrace.bodies.TraceMap;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.desktop.api.Surface;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.ShownChains;
import org.spectrace.desktop.model.Study;

/** The maps of a cube's tabs, with the outputs that their viewers leave out. */
final class OpenMaps {
  /** What decides a tab's maps. */
  private record Tab(Surface surface, Chain chain, Map<String, String> settings) {}

  private record Source(Surface surface, Chain chain) {}

  private record Shown(Surface surface, Function<Progress, ShownChains> chains) {}

  private final DataSet data;
  private final Map<Source, List<TraceMap>> computed = new HashMap<>();

  OpenMaps(DataSet data) {
    this.data = data;
  }

  /** It equals an earlier one if the maps are still the same. */
  Object state() {
    return tabs()
        .map(
            tab -> new Tab(tab.view().surface().orElseThrow(), tab.chain(), tab.settings().asMap()))
        .toList();
  }

  /** The maps as they are now, by title. Call the function off the event thread. */
  Function<Progress, Map<String, TraceMap>> request() {
    List<Shown> tabs =
        tabs().map(tab -> new Shown(tab.view().surface().orElseThrow(), tab.shown())).toList();
    return progress -> compute(tabs, progress);
  }

  private Stream<Study> tabs() {
    return data.studies().stream().filter(tab -> tab.view().isMap());
  }

  /** One at a time, so that two windows do not compute the same map. */
  private synchronized Map<String, TraceMap> compute(List<Shown> tabs, Progress progress) {
    Map<String, TraceMap> titled = new LinkedHashMap<>();
    Set<Source> used = new HashSet<>();
    Domain domain = data.volume().sampling().domain();
    for (Shown tab : tabs) {
      try {
        ShownChains shown = tab.chains().apply(progress);
        for (Map.Entry<String, Chain> chain : shown.chains().entrySet()) {
          Source source = new Source(tab.surface(), chain.getValue());
          if (used.add(source)) {
            String label = chain.getKey().isEmpty() ? "" : ", " + chain.getKey();
            String on = " on " + tab.surface().title(domain);
            List<TraceMap> maps =
                computed.computeIfAbsent(source, any -> mapsOf(source, shown.steps(), progress));
            for (TraceMap map : maps.subList(1, maps.size())) {
              titled.put(
                  GeoJsonReader.freeName(map.output().title() + label + on, titled.keySet()), map);
            }
            if (tab.surface() instanceof Surface.Along along) {
              titled.putIfAbsent(domain.axisTitle() + " of " + along.horizon().name(), maps.get(0));
            }
          }
        }
      } catch (InputException expected) {
        // The tab has no picture either, and gives the reason itself.
      }
    }
    computed.keySet().retainAll(used);
    return titled;
  }

  private List<TraceMap> mapsOf(Source source, Steps steps, Progress progress) {
    Volume volume = data.volume();
    HorizonMap maps =
        HorizonAnalysis.plan(volume, source.chain(), steps, source.surface().extraction(volume))
            .compute(Execution.allCores(progress));
    return TraceMap.allOf(maps, volume.sampling().domain(), steps);
  }
}
