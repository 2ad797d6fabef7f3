package org.spectrace.models;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.model.Numbers;

/**
 * A vertical well through one trace of a model, with its datum at time zero. Its logs give the
 * trace's reflectors, and its density follows its velocity by Gardner's rule.
 */
final class ModelWell {
  /** In m/s and g/cm3, above the first reflector. */
  private static final double VELOCITY = 2500;

  private static final double DENSITY = 2.2;

  /** The logs' step, in m. */
  private static final double STEP = 0.1;

  /** From its top down to the next; the impedance is over that of the first. */
  private record Bed(double depth, double time, double impedance) {
    double velocity() {
      return VELOCITY * Math.pow(impedance, 0.8);
    }

    double depthAt(double later) {
      return depth + (later - time) * velocity() / 2000;
    }
  }

  private final String name;
  private final Earth earth;
  private final int trace;
  private final NavigableMap<Double, Bed> byTime = new TreeMap<>();
  private final NavigableMap<Double, Bed> byDepth = new TreeMap<>();

  ModelWell(String name, Earth earth, int trace) {
    this.name = name;
    this.earth = earth;
    this.trace = trace;
    List<Reflector> reflectors = new ArrayList<>(earth.reflectors().apply(trace));
    reflectors.sort(Comparator.comparingDouble(Reflector::time));
    Bed bed = add(new Bed(0, 0, 1));
    for (Reflector next : reflectors) {
      double step = (1 + next.strength()) / (1 - next.strength());
      bed = add(new Bed(bed.depthAt(next.time()), next.time(), bed.impedance() * step));
    }
  }

  private Bed add(Bed bed) {
    byTime.put(bed.time(), bed);
    byDepth.put(bed.depth(), bed);
    return bed;
  }

  String name() {
    return name;
  }

  int trace() {
    return trace;
  }

  /** The head, as two cells of a table. */
  String coordinates() {
    return x() + "," + y();
  }

  private String x() {
    return Numbers.exact(earth.geometry().positions().x(trace));
  }

  private String y() {
    return Numbers.exact(earth.geometry().positions().y(trace));
  }

  double depthAt(double time) {
    return bedAt(byTime, time).depthAt(time);
  }

  private static Bed bedAt(NavigableMap<Double, Bed> beds, double place) {
    return beds.headMap(place, true).lastEntry().getValue();
  }

  /** The lines of a LAS 2.0 file, down to the end of the trace. */
  Stream<String> logs() {
    int last = (int) (depthAt(earth.duration()) / STEP);
    Stream<String> header =
        Stream.of(
            "~Version",
            "VERS. 2.0 : CWLS log ASCII standard",
            "WRAP. NO : One line for each depth",
            "~Well",
            "STRT.M 0.0 : First depth",
            String.format(Locale.ROOT, "STOP.M %.1f : Last depth", last * STEP),
            "STEP.M " + STEP + " : Step",
            "NULL. -999.25 : Missing value",
            "WELL. " + name + " : Synthetic well",
            "XCOORD.M " + x() + " : Easting",
            "YCOORD.M " + y() + " : Northing",
            "EKB.M 0 : Kelly bushing above sea level",
            "~Curve",
            "DEPT.M : Measured depth",
            "DT.US/M : Compressional slowness",
            "RHOB.G/CC : Bulk density",
            "GR.API : Gamma ray",
            "TWT.MS : Two-way time from sea level",
            "~A");
    return Stream.concat(header, IntStream.rangeClosed(0, last).mapToObj(i -> row(i * STEP)));
  }

  /** The faster a bed, the cleaner its sand. */
  private String row(double depth) {
    Bed bed = bedAt(byDepth, depth);
    return String.format(
        Locale.ROOT,
        "%.1f %.3f %.4f %.1f %.4f",
        depth,
        1e6 / bed.velocity(),
        DENSITY * Math.pow(bed.impedance(), 0.2),
        Math.max(15, 90 - 250 * Math.log(bed.impedance())),
        bed.time() + 2000 * (depth - bed.depth()) / bed.velocity());
  }
}
