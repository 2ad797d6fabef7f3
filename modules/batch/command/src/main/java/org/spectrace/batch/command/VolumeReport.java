package org.spectrace.batch.command;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;

/** What {@code info} says of a volume, for programs and for people. */
record VolumeReport(Volume volume) {
  Map<String, Object> asTree() {
    Sampling sampling = volume.sampling();
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("traces", volume.geometry().traceCount());
    tree.put("samples", sampling.count());
    tree.put("interval", Json.number(sampling.interval()));
    tree.put("start", Json.number(sampling.start()));
    tree.put("domain", sampling.domain().name().toLowerCase(Locale.ROOT));
    tree.putAll(volume.details());
    if (volume.geometry() instanceof CubeGeometry cube) {
      tree.put("geometry", "3d");
      tree.put("inlines", treeOf(cube.inlines()));
      tree.put("crosslines", treeOf(cube.crosslines()));
    } else {
      tree.put("geometry", "2d");
    }
    tree.put("warnings", volume.warnings());
    return tree;
  }

  private static Map<String, Object> treeOf(Axis axis) {
    Map<String, Object> tree = new LinkedHashMap<>();
    tree.put("first", axis.first());
    tree.put("last", axis.last());
    tree.put("step", axis.step());
    return tree;
  }

  /** Values by label. */
  Map<String, String> asRows() {
    Sampling sampling = volume.sampling();
    Domain domain = sampling.domain();
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("File", volume.name());
    rows.put("Traces", Integer.toString(volume.geometry().traceCount()));
    if (volume.geometry() instanceof CubeGeometry cube) {
      long holes = (long) cube.rows() * cube.columns() - cube.traceCount();
      rows.put("Geometry", holes == 0 ? "3D cube" : "3D cube with " + holes + " empty positions");
      rows.put("Inlines", textOf(cube.inlines()));
      rows.put("Crosslines", textOf(cube.crosslines()));
    } else if (volume.geometry() instanceof LineGeometry line) {
      rows.put("Geometry", "2D line" + cutAlong(line));
      rows.put(
          line.numbering().title() + " range",
          line.number(0) + " to " + line.number(line.traceCount() - 1));
    }
    rows.put("Samples", sampling.count() + " at " + Unit.TIME.format(sampling.interval(), domain));
    rows.put(
        domain.axisTitle(),
        Numbers.brief(sampling.start()) + " to " + Unit.TIME.format(sampling.end(), domain));
    rows.put("Nyquist", Unit.FREQUENCY.format(sampling.nyquist(), domain));
    volume.details().forEach((key, value) -> rows.put(labelOf(key), value.toString()));
    return rows;
  }

  private static String cutAlong(LineGeometry line) {
    return switch (line.numbering()) {
      case INLINE -> ", crossline " + line.lineNumber() + " of a cube";
      case CROSSLINE -> ", inline " + line.lineNumber() + " of a cube";
      case CDP, TRACE -> "";
    };
  }

  private static String textOf(Axis axis) {
    return axis.first() + " to " + axis.last() + " by " + axis.step();
  }

  private static String labelOf(String camelCase) {
    String words = camelCase.replaceAll("(\\p{Lu})", " $1").toLowerCase(Locale.ROOT);
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}
