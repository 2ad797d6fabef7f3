package org.spectrace.core.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Volume;

/**
 * A request split into units of work. The split depends on the request and the chain, never on the
 * number of threads.
 */
final class Tiles {
  private static final int INDEPENDENT_TRACES = 8;

  /** Longer runs of traces read and write faster, where there are enough for every thread. */
  private static final int LONG_RUN = 32;

  private static final int MANY_TRACES = 128 * LONG_RUN;
  private static final int LINE_TILE = 128;

  /** A long line is cut into about so many tiles, since each tile's halo is work done twice. */
  private static final int LINE_TILES = 64;

  private static final int WIDEST_CUBE_TILE = 32;
  private static final int NARROWEST_TILE = 2;

  /** Floats that one thread may cache for a tile with its halo. */
  private static final double TILE_BUDGET = 4 << 20;

  /** Positions in the request, tile after tile. */
  private final int[] order;

  /** Where each tile starts in {@link #order}, and then the end. */
  private final int[] starts;

  private Tiles(int[] order, int[] starts) {
    this.order = order;
    this.starts = starts;
  }

  static Tiles of(Request request, Pipeline pipeline) {
    if (pipeline.halo() == 0) {
      int run = request.size() < MANY_TRACES ? INDEPENDENT_TRACES : LONG_RUN;
      int count = (request.size() + run - 1) / run;
      return new Tiles(
          IntStream.range(0, request.size()).toArray(),
          IntStream.rangeClosed(0, count)
              .map(tile -> Math.min(request.size(), tile * run))
              .toArray());
    }
    Geometry geometry = pipeline.volume().geometry();
    int side = side(pipeline, Math.max(LINE_TILE, request.size() / LINE_TILES));
    long across = geometry.columns() / side + 1L;
    long[] keys = new long[request.size()];
    for (int position = 0; position < keys.length; position++) {
      int trace = request.trace(position);
      long tile = geometry.row(trace) / side * across + geometry.column(trace) / side;
      keys[position] = (tile << Integer.SIZE) | position;
    }
    Arrays.sort(keys);
    return new Tiles(
        Arrays.stream(keys).mapToInt(key -> (int) key).toArray(),
        IntStream.rangeClosed(0, keys.length)
            .filter(
                i ->
                    i == 0
                        || i == keys.length
                        || keys[i] >> Integer.SIZE != keys[i - 1] >> Integer.SIZE)
            .toArray());
  }

  /** The most traces that one thread holds for a tile and its halo. */
  static long cachedTraces(Pipeline pipeline) {
    if (pipeline.halo() == 0) {
      return 0;
    }
    Geometry geometry = pipeline.volume().geometry();
    long width =
        side(pipeline, Math.max(LINE_TILE, geometry.traceCount() / LINE_TILES))
            + 2L * pipeline.halo();
    return Math.min(width, geometry.rows()) * Math.min(width, geometry.columns());
  }

  private static int side(Pipeline pipeline, int lineTile) {
    Volume volume = pipeline.volume();
    double affordable = TILE_BUDGET / volume.sampling().count() / pipeline.cachedChannels();
    boolean line = volume.geometry().rows() == 1;
    double side = (line ? affordable : Math.sqrt(affordable)) - 2.0 * pipeline.halo();
    return (int) Math.max(NARROWEST_TILE, Math.min(line ? lineTile : WIDEST_CUBE_TILE, side));
  }

  int count() {
    return starts.length - 1;
  }

  /** The request's positions in one tile. */
  int[] positions(int tile) {
    return Arrays.copyOfRange(order, starts[tile], starts[tile + 1]);
  }
}
