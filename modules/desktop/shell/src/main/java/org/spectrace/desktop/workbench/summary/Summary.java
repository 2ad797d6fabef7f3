package org.spectrace.desktop.workbench.summary;

import java.util.ArrayList;
import java.util.List;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;

/** A volume in a few short lines. */
public final class Summary {
  private Summary() {}

  public static String size(long bytes) {
    List<String> units = List.of("bytes", "kB", "MB", "GB", "TB");
    int power = (int) Math.min(units.size() - 1, Math.log10(Math.max(1, (double) bytes)) / 3);
    return Numbers.rounded(bytes / Math.pow(1000, power), 3) + " " + units.get(power);
  }

  public static List<String> lines(Volume volume, String origin) {
    Geometry geometry = volume.geometry();
    Sampling sampling = volume.sampling();
    List<String> lines = new ArrayList<>();
    String kind = geometry instanceof CubeGeometry ? "3D, " : "2D, ";
    lines.add(
        kind
            + geometry.traceCount()
            + (geometry.traceCount() == 1 ? " trace, " : " traces, ")
            + origin);
    if (geometry instanceof CubeGeometry cube) {
      lines.add(range("Inline", cube.inlines()));
      lines.add(range("Crossline", cube.crosslines()));
      long cells = (long) cube.rows() * cube.columns();
      if (cells > cube.traceCount()) {
        lines.add(cells - cube.traceCount() + " of " + cells + " places empty");
      }
    } else if (geometry instanceof LineGeometry line) {
      lines.add(
          line.numbering().title()
              + " "
              + line.number(0)
              + " to "
              + line.number(line.traceCount() - 1));
    }
    Domain domain = sampling.domain();
    lines.add(
        domain.axisTitle()
            + " "
            + Numbers.brief(sampling.start())
            + " to "
            + Unit.TIME.format(sampling.end(), domain));
    lines.add(
        sampling.count()
            + (sampling.count() == 1 ? " sample at " : " samples at ")
            + Unit.TIME.format(sampling.interval(), domain));
    return lines;
  }

  private static String range(String title, Axis axis) {
    return title
        + " "
        + axis.first()
        + " to "
        + axis.last()
        + (axis.step() == 1 ? "" : " by " + axis.step());
  }
}
