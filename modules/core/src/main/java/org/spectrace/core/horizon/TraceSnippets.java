package org.spectrace.core.horizon;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Span;

/**
 * Short stretches of a chain's output. They are computed a tile of traces at a time, only near the
 * times asked for, and the tiles last used are kept up to a budget.
 */
final class TraceSnippets {
  private static final int CUBE_SIDE = 16;
  private static final int LINE_SIDE = 64;

  /** Samples computed beyond those asked for, since the event will move within the tile. */
  private static final int MARGIN = 24;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Tile(int[] traces, Span span, float[][] samples) {
    long bytes() {
      return traces.length * (32L + (long) Float.BYTES * span.length());
    }
  }

  private final Analysis analysis;
  private final Geometry geometry;
  private final int count;
  private final Execution execution;
  private final long budget;
  private final int side;
  private final Map<Integer, Tile> tiles = new LinkedHashMap<>(16, 0.75f, true);
  private long held;

  /** Snippets that keep about {@code budget} bytes. */
  TraceSnippets(Analysis analysis, Execution execution, long budget) {
    this.analysis = analysis;
    this.execution = execution;
    this.budget = budget;
    geometry = analysis.volume().geometry();
    count = analysis.volume().sampling().count();
    side = geometry.rows() == 1 || geometry.columns() == 1 ? LINE_SIDE : CUBE_SIDE;
  }

  /** The number of the tile that holds a trace. */
  int tileOf(int trace) {
    return geometry.row(trace) / side * (geometry.columns() / side + 1)
        + geometry.column(trace) / side;
  }

  /** The samples within {@code reach} of one, which is in the middle; zeros beyond the ends. */
  float[] around(int trace, int centre, int reach) {
    float[] snippet = new float[2 * reach + 1];
    int from = Math.max(0, centre - reach);
    int to = Math.min(count, centre + reach + 1);
    if (from < to) {
      Tile tile = tileWith(trace, new Span(from, to));
      float[] samples = tile.samples()[Arrays.binarySearch(tile.traces(), trace)];
      System.arraycopy(
          samples, from - tile.span().from(), snippet, from - centre + reach, to - from);
    }
    return snippet;
  }

  private Tile tileWith(int trace, Span wanted) {
    Tile old = tiles.get(tileOf(trace));
    if (old != null && old.span().covers(wanted)) {
      return old;
    }
    Span span = wanted.widened(MARGIN, MARGIN, count);
    if (old != null) {
      span = span.hull(old.span());
      held -= old.bytes();
    }
    int top = geometry.row(trace) / side * side;
    int left = geometry.column(trace) / side * side;
    int[] traces =
        IntStream.range(0, side * side)
            .map(cell -> geometry.traceAt(top + cell / side, left + cell % side))
            .filter(index -> index != Geometry.NO_TRACE)
            .sorted()
            .toArray();
    Tile tile = new Tile(traces, span, analysis.compute(Request.of(traces, span), execution)[0]);
    tiles.put(tileOf(trace), tile);
    held += tile.bytes();
    for (var eldest = tiles.values().iterator(); held > budget && tiles.size() > 1; ) {
      held -= eldest.next().bytes();
      eldest.remove();
    }
    return tile;
  }
}
