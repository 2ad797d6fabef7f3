package org.spectrace.formats.horizons;

import java.util.function.DoubleBinaryOperator;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Positions;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Volume;

/** Silent volumes to place horizons on, and a dipping plane to pick on them. */
final class Surveys {
  /** Inlines 100 to 103 and crosslines 200 to 204, in 25 m bins turned by 37 degrees. */
  static final Volume TURNED =
      cube(new Axis(100, 1, 4), new Axis(200, 1, 5), Surveys::x, Surveys::y);

  private Surveys() {}

  static double x(double inline, double crossline) {
    return 600_000.5 + 20 * (crossline - 200) - 15 * (inline - 100);
  }

  static double y(double inline, double crossline) {
    return 6_000_000.5 + 15 * (crossline - 200) + 20 * (inline - 100);
  }

  /** In ms. */
  static double plane(double inline, double crossline) {
    return 1200.25 + 10 * (inline - 100) + 1.5 * (crossline - 200);
  }

  static Horizon planeOn(Volume volume) {
    Geometry at = volume.geometry();
    return Horizon.of("Top", at, trace -> plane(at.inline(trace), at.crossline(trace)));
  }

  /** Coordinates are functions of the inline and crossline numbers. */
  static Volume cube(
      Axis inlines, Axis crosslines, DoubleBinaryOperator x, DoubleBinaryOperator y) {
    Geometry at = CubeGeometry.regular(inlines, crosslines, Positions.UNKNOWN);
    return on(
        CubeGeometry.regular(
            inlines,
            crosslines,
            Positions.of(
                trace -> x.applyAsDouble(at.inline(trace), at.crossline(trace)),
                trace -> y.applyAsDouble(at.inline(trace), at.crossline(trace)))));
  }

  static Volume line(LineGeometry.Numbering numbering, int lineNumber, int... numbers) {
    return on(new LineGeometry(numbering, lineNumber, numbers, Positions.UNKNOWN));
  }

  /** From 0 to 2000 ms. */
  static Volume on(Geometry geometry) {
    return new MemoryVolume(
        "survey", Sampling.inTime(3, 1000), geometry, new float[geometry.traceCount()][3]);
  }

  /** A row of the plane for each trace of {@link #TURNED}. */
  static String rows(String pattern) {
    StringBuilder text = new StringBuilder();
    for (int inline = 100; inline <= 103; inline++) {
      for (int crossline = 200; crossline <= 204; crossline++) {
        double z = plane(inline, crossline);
        text.append(
                pattern
                    .replace("{il}", "" + inline)
                    .replace("{xl}", "" + crossline)
                    .replace("{x}", "" + x(inline, crossline))
                    .replace("{y}", "" + y(inline, crossline))
                    .replace("{z}", "" + z)
                    .replace("{s}", "" + z / 1000))
            .append('\n');
      }
    }
    return text.toString();
  }
}
