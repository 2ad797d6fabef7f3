package org.spectrace.bodies.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.spectrace.bodies.Footprint;
import org.spectrace.bodies.Measures;
import org.spectrace.bodies.Sizes;
import org.spectrace.bodies.Summary;
import org.spectrace.bodies.TraceMap;
import org.spectrace.core.model.Domain;

/** What the command says of one body. */
record Report(
    Measures measures, Footprint body, OptionalDouble binArea, List<TraceMap> maps, Domain domain) {
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        measures.name()
            + ": "
            + measures.describeArea()
            + (binArea.isPresent() ? " A bin is " + Sizes.area(binArea.getAsDouble()) + "." : ""));
    measures
        .volume()
        .ifPresent(
            volume -> {
              lines.add("  " + volume.describe());
              volume.remarks().forEach(remark -> lines.add("  " + remark));
            });
    for (TraceMap map : maps) {
      lines.add(
          "  "
              + map.output().name()
              + ": "
              + Summary.of(map, body).describe(map.output().unit().symbol(domain)));
    }
    return lines;
  }

  Map<String, Object> tree() {
    Map<String, Object> tree = new LinkedHashMap<>(measures.properties());
    binArea.ifPresent(area -> tree.put("binAreaM2", area));
    measures.volume().ifPresent(volume -> tree.put("remarks", volume.remarks()));
    Map<String, Object> statistics = new LinkedHashMap<>();
    maps.forEach(map -> statistics.put(map.output().name(), treeOf(Summary.of(map, body))));
    tree.put("maps", statistics);
    return tree;
  }

  private static Map<String, Object> treeOf(Summary summary) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("count", summary.count());
    tree.put("blank", summary.blank());
    if (!summary.classes().isEmpty()) {
      tree.put("classes", summary.classes());
      return tree;
    }
    tree.put("mean", summary.mean());
    tree.put("deviation", summary.deviation());
    tree.put("min", summary.least());
    tree.put("p10", summary.p10());
    tree.put("median", summary.median());
    tree.put("p90", summary.p90());
    tree.put("max", summary.greatest());
    return tree;
  }
}
