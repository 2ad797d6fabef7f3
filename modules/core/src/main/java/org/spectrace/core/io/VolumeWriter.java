package org.spectrace.core.io;

import java.io.IOException;

/** A file being written. */
public interface VolumeWriter extends java.io.Closeable {
  /**
   * Writes one trace. Calls may come from several threads at once and in any order.
   *
   * @param position the trace's position in the request
   * @param samples counted from the top of the source trace; the request's span is written
   */
  void write(int position, float[] samples) throws IOException;

  /**
   * Writes the first {@code count} traces at consecutive positions, which a format may do faster.
   */
  default void write(int position, float[][] traces, int count) throws IOException {
    for (int i = 0; i < count; i++) {
      write(position + i, traces[i]);
    }
  }
}
