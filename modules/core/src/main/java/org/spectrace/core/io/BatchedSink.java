package org.spectrace.core.io;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.spectrace.core.engine.Sink;
import org.spectrace.core.model.Span;

/**
 * Gathers each thread's consecutive traces and writes them together, because a call to the system
 * costs several times what one trace's bytes do. A trace counts as written only once it is.
 */
final class BatchedSink implements Sink, Closeable {
  private static final int MOST_TRACES = 16;

  /** The floats that one thread may hold back. */
  private static final int BUDGET = 1 << 17;

  /**
   * Traces that come more slowly than this gain nothing by waiting, and a checkpoint would miss
   * them.
   */
  private static final long PATIENCE_NANOS = 50_000_000;

  private final List<VolumeWriter> writers;
  private final int firstOutput;
  private final int[] places;
  private final IntConsumer written;
  private final Function<IOException, RuntimeException> failure;
  private final Map<Thread, Batch> batches = new ConcurrentHashMap<>();

  /**
   * A sink for a request whose traces all have the same span.
   *
   * @param firstOutput the output that the first writer takes
   * @param places for each position of the request, its position in the files
   * @param written told of each position that is in all the files
   */
  BatchedSink(
      List<VolumeWriter> writers,
      int firstOutput,
      int[] places,
      IntConsumer written,
      Function<IOException, RuntimeException> failure) {
    this.writers = writers;
    this.firstOutput = firstOutput;
    this.places = places;
    this.written = written;
    this.failure = failure;
  }

  @Override
  public void accept(int position, Span span, float[][] outputs) {
    long room = Math.min(MOST_TRACES, BUDGET / ((long) span.to() * writers.size()));
    try {
      if (room < 2) {
        for (int i = 0; i < writers.size(); i++) {
          writers.get(i).write(places[position], outputs[firstOutput + i]);
        }
        written.accept(places[position]);
        return;
      }
      Batch batch = batches.get(Thread.currentThread());
      if (batch == null) {
        batch = new Batch((int) room, span.to());
        batches.put(Thread.currentThread(), batch);
      }
      batch.add(places[position], span, outputs);
    } catch (IOException e) {
      throw failure.apply(e);
    }
  }

  /** Writes what is still held, once no thread gives any more. The writers stay open. */
  @Override
  public void close() throws IOException {
    for (Batch batch : batches.values()) {
      batch.write();
    }
  }

  private final class Batch {
    /** As {@code [writer][trace][sample]}. */
    private final float[][][] held;

    private int first;
    private int count;
    private long lastWrite = System.nanoTime() - PATIENCE_NANOS;

    Batch(int traces, int samples) {
      held = new float[writers.size()][traces][samples];
    }

    void add(int place, Span span, float[][] outputs) throws IOException {
      if (count > 0 && place != first + count) {
        write();
      }
      first = place - count;
      for (int i = 0; i < held.length; i++) {
        System.arraycopy(
            outputs[firstOutput + i], span.from(), held[i][count], span.from(), span.length());
      }
      count++;
      if (count == held[0].length || System.nanoTime() - lastWrite >= PATIENCE_NANOS) {
        write();
      }
    }

    void write() throws IOException {
      for (int i = 0; i < held.length && count > 0; i++) {
        writers.get(i).write(first, held[i], count);
      }
      for (int trace = 0; trace < count; trace++) {
        written.accept(first + trace);
      }
      count = 0;
      lastWrite = System.nanoTime();
    }
  }
}
