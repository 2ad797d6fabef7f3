package org.spectrace.desktop.workbench.files;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Positions;
import org.spectrace.desktop.api.Slice;

/**
 * Where a survey's traces lie, thinned for a small map.
 *
 * @param survey the places of some or all traces, as x and y
 * @param section the places of those on one section
 * @param onMap whether these are coordinates, and not places in the grid
 * @param across about how many traces span the survey
 */
record Outline(
    List<double[]> survey, List<double[]> section, Rectangle2D bounds, boolean onMap, int across) {
  private static final int MOST_PLACES = 30_000;

  static Outline of(Slice slice) {
    Geometry geometry = slice.geometry();
    int count = geometry.traceCount();
    // At random, since an even stride would draw stripes.
    int[] traces =
        count <= MOST_PLACES
            ? IntStream.range(0, count).toArray()
            : new SplittableRandom(0).ints(MOST_PLACES, 0, count).toArray();
    Positions positions = geometry.positions();
    IntFunction<double[]> coordinates =
        trace -> new double[] {positions.x(trace), positions.y(trace)};
    Rectangle2D extent = boundsOf(Arrays.stream(traces).mapToObj(coordinates).toList());
    boolean onMap = extent.getWidth() + extent.getHeight() > 0;
    IntFunction<double[]> place =
        onMap ? coordinates : trace -> new double[] {geometry.column(trace), geometry.row(trace)};
    List<double[]> survey = Arrays.stream(traces).mapToObj(place).toList();
    List<double[]> section =
        geometry.rows() == 1
            ? List.of()
            : IntStream.range(0, slice.columns())
                .map(slice::trace)
                .filter(trace -> trace != Geometry.NO_TRACE)
                .mapToObj(place)
                .toList();
    return new Outline(
        survey, section, boundsOf(survey), onMap, Math.max(geometry.rows(), geometry.columns()));
  }

  private static Rectangle2D boundsOf(List<double[]> places) {
    Rectangle2D bounds = new Rectangle2D.Double(places.get(0)[0], places.get(0)[1], 0, 0);
    places.forEach(place -> bounds.add(place[0], place[1]));
    return bounds;
  }

  String describe() {
    return onMap
        ? "X "
            + range(bounds.getMinX(), bounds.getMaxX())
            + "\nY "
            + range(bounds.getMinY(), bounds.getMaxY())
        : "No coordinates that vary; the map shows the grid";
  }

  private static String range(double least, double greatest) {
    return Numbers.rounded(least, 8) + " to " + Numbers.rounded(greatest, 8);
  }
}
