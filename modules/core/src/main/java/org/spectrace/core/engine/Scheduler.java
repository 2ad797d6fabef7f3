package org.spectrace.core.engine;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Span;

/** Shares a request's tiles among threads, and stops them all at the first failure. */
final class Scheduler {
  private final Pipeline pipeline;
  private final Request request;
  private final Sink sink;
  private final Progress progress;
  private final Tiles tiles;
  private final AtomicInteger nextTile = new AtomicInteger();
  private final AtomicLong done = new AtomicLong();
  private final Threads workers = new Threads();

  private Scheduler(Pipeline pipeline, Request request, Sink sink, Progress progress) {
    this.pipeline = pipeline;
    this.request = request;
    this.sink = sink;
    this.progress = progress;
    tiles = Tiles.of(request, pipeline);
  }

  /** Returns or throws only when no thread will touch the sink again. */
  static void run(Pipeline pipeline, Request request, Sink sink, Execution execution) {
    int threads = Math.min(execution.threads(), ThreadMemory.of(pipeline).affordableThreads());
    new Scheduler(pipeline, request, sink, execution.progress()).runOn(threads);
  }

  private void runOn(int threads) {
    progress.checkpoint(0, request.size());
    workers.run(Math.min(threads, tiles.count()), this::work);
  }

  private void work() {
    Stage stage = pipeline.newStages();
    for (int tile = nextTile.getAndIncrement();
        tile < tiles.count();
        tile = nextTile.getAndIncrement()) {
      int[] positions = tiles.positions(tile);
      for (int position : positions) {
        stage.demand(request.trace(position), request.span(position));
      }
      for (int position : positions) {
        if (workers.failed()) {
          return;
        }
        Span span = request.span(position);
        sink.accept(position, span, stage.compute(request.trace(position), span));
        progress.checkpoint(done.incrementAndGet(), request.size());
      }
      stage.clear();
    }
  }
}
