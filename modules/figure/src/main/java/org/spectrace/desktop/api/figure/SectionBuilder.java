package org.spectrace.desktop.api.figure;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.horizon.Flattening;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.TracePath;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Output;

/**
 * Builds the sections along one line of traces, with their rulers and the curves over them. A
 * flattened section is read or computed as the volume lies, and each column is moved afterwards.
 */
public final class SectionBuilder {
  private final Geometry geometry;
  private final boolean crossline;
  private final int index;
  private final @Nullable TracePath path;
  private final @Nullable Flattening flattening;

  private SectionBuilder(
      Geometry geometry,
      boolean crossline,
      int index,
      @Nullable TracePath path,
      @Nullable Flattening flattening) {
    this.geometry = geometry;
    this.crossline = crossline;
    this.index = index;
    this.path = path;
    this.flattening = flattening;
  }

  /** Along an inline, counted from 0. A 2D line is inline 0. */
  public static SectionBuilder inline(Geometry geometry, int row) {
    return new SectionBuilder(geometry, false, row, null, null);
  }

  /** Along a crossline, counted from 0. */
  public static SectionBuilder crossline(Geometry geometry, int column) {
    return new SectionBuilder(geometry, true, column, null, null);
  }

  /** Along any path. */
  public static SectionBuilder along(Geometry geometry, TracePath path) {
    return new SectionBuilder(geometry, false, 0, path, null);
  }

  /** Along the same traces, flattened. */
  public SectionBuilder flattened(Flattening how) {
    return new SectionBuilder(geometry, crossline, index, path, how);
  }

  /** The inline nearest to the middle that has traces, counted from 0. */
  public static int middleRow(Geometry geometry) {
    int middle = geometry.rows() / 2;
    return IntStream.rangeClosed(0, middle)
        .flatMap(away -> IntStream.of(middle - away, Math.min(geometry.rows() - 1, middle + away)))
        .filter(row -> inline(geometry, row).liveColumns().findAny().isPresent())
        .findFirst()
        .orElseThrow();
  }

  /** A map, with crosslines across and inlines rising up the side. That of a line has one row. */
  public static Section map(
      Output output, Domain domain, Geometry geometry, IntToDoubleFunction valueOnTrace) {
    int rows = geometry.rows();
    float[][] values = new float[geometry.columns()][rows];
    for (int column = 0; column < values.length; column++) {
      for (int row = 0; row < rows; row++) {
        int trace = geometry.traceAt(row, column);
        values[column][rows - 1 - row] =
            trace == Geometry.NO_TRACE ? Float.NaN : (float) valueOnTrace.applyAsDouble(trace);
      }
    }
    Ruler inlines =
        geometry instanceof CubeGeometry cube
            ? Ruler.of("Inline", "", rows, down -> cube.inlines().numberAt(rows - 1 - down))
            : Ruler.of("Line", "", 1, down -> 1);
    return Section.of(output, domain, inline(geometry, 0).ruler(), inlines, values);
  }

  /** The number of places across the section, holes included. */
  public int columns() {
    if (path != null) {
      return path.cells().size();
    }
    return crossline ? geometry.rows() : geometry.columns();
  }

  /** The cell of the grid in a column. */
  public TracePath.Cell cell(int column) {
    if (path != null) {
      return path.cells().get(column);
    }
    return crossline ? new TracePath.Cell(column, index) : new TracePath.Cell(index, column);
  }

  /** The volume's trace in a column, or {@link Geometry#NO_TRACE} in a hole and beyond the ends. */
  public int trace(int column) {
    if (column < 0 || column >= columns()) {
      return Geometry.NO_TRACE;
    }
    TracePath.Cell cell = cell(column);
    return geometry.traceAt(cell.row(), cell.column());
  }

  /**
   * How much later a column's samples lie in the volume than they are drawn, in ms or m. It is 0
   * unless the section is flattened, and NaN where a flattened section has no pick.
   */
  public double lift(int column) {
    if (flattening == null) {
      return 0;
    }
    int trace = trace(column);
    return trace == Geometry.NO_TRACE ? Double.NaN : flattening.lift(trace);
  }

  /** "Inline 362" or a path's name, and any flattening; nothing for a plain 2D line. */
  public Optional<String> title() {
    Optional<String> place =
        geometry instanceof CubeGeometry cube ? Optional.of(placeIn(cube)) : Optional.empty();
    return flattening == null
        ? place
        : Optional.of(
            place.map(words -> words + ", flattened on ").orElse("Flattened on ")
                + flattening.horizon().name());
  }

  private String placeIn(CubeGeometry cube) {
    if (path != null) {
      return path.name();
    }
    return crossline
        ? "Crossline " + cube.crosslines().numberAt(index)
        : "Inline " + cube.inlines().numberAt(index);
  }

  /** The numbers across the section. */
  public Ruler ruler() {
    if (path != null) {
      return Ruler.of("Trace of " + path.name(), "", columns(), column -> column + 1);
    }
    if (geometry instanceof CubeGeometry cube) {
      return crossline
          ? Ruler.of("Inline", cube.inlines())
          : Ruler.of("Crossline", cube.crosslines());
    }
    LineGeometry line = (LineGeometry) geometry;
    return Ruler.of(line.numbering().title(), "", columns(), line::number);
  }

  /**
   * A volume's own samples.
   *
   * @param output what the volume holds
   * @param span the samples to show, counted after any flattening
   */
  public Section read(Volume volume, Output output, Span span) {
    float[][] values = holes(span.length());
    liveColumns()
        .forEach(
            column ->
                values[column] =
                    drawn(volume.trace(trace(column)), column, output, volume.sampling(), span));
    return section(output, volume.sampling().crop(span), values);
  }

  /**
   * Runs an analysis on these traces only.
   *
   * @param outputs the positions, among the analysis's outputs, of those to keep
   */
  public List<Section> compute(Analysis analysis, int[] outputs, Execution execution) {
    Sampling sampling = analysis.volume().sampling();
    List<Output> kept = Arrays.stream(outputs).mapToObj(analysis.outputs()::get).toList();
    List<float[][]> values = kept.stream().map(output -> holes(sampling.count())).toList();
    // A path may cross itself, and the trace there is computed once.
    Map<Integer, List<Integer>> columnsOf =
        liveColumns().boxed().collect(Collectors.groupingBy(this::trace));
    int[] traces = liveColumns().map(this::trace).distinct().toArray();
    if (traces.length > 0) {
      analysis.run(
          Request.of(traces, sampling.all()),
          (position, span, results) -> {
            for (int column : columnsOf.getOrDefault(traces[position], List.of())) {
              for (int i = 0; i < outputs.length; i++) {
                values.get(i)[column] =
                    drawn(results[outputs[i]], column, kept.get(i), sampling, span);
              }
            }
          },
          execution);
    }
    return IntStream.range(0, kept.size())
        .mapToObj(i -> section(kept.get(i), sampling, values.get(i)))
        .toList();
  }

  /**
   * A horizon or any other surface as it lies on the section.
   *
   * @param shown the sampling of the section, which may be a crop of the volume's
   * @param timeOnTrace gives ms or m in the volume, or NaN
   */
  public Curve curve(String name, Sampling shown, IntToDoubleFunction timeOnTrace, Color colour) {
    double[] samples = new double[columns()];
    Arrays.fill(samples, Double.NaN);
    liveColumns()
        .forEach(
            column ->
                samples[column] =
                    shown.indexOf(timeOnTrace.applyAsDouble(trace(column)) - lift(column)));
    return new Curve(name, samples, colour);
  }

  private IntStream liveColumns() {
    return IntStream.range(0, columns())
        .filter(column -> trace(column) != Geometry.NO_TRACE && !Double.isNaN(lift(column)));
  }

  private float[] drawn(float[] trace, int column, Output output, Sampling sampling, Span span) {
    return flattening == null
        ? Arrays.copyOfRange(trace, span.from(), span.to())
        : flattening.moved(trace(column), trace, output, sampling, span);
  }

  private float[][] holes(int samples) {
    float[] hole = new float[samples];
    Arrays.fill(hole, Float.NaN);
    float[][] values = new float[columns()][];
    Arrays.fill(values, hole);
    return values;
  }

  private Section section(Output output, Sampling shown, float[][] values) {
    return Section.of(output, shown.domain(), ruler(), Ruler.of(shown), values);
  }
}
