package org.spectrace.core.io;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The open files of several outputs. */
final class Writers implements Closeable {
  private final List<VolumeWriter> open = new ArrayList<>();

  void add(VolumeWriter writer) {
    open.add(writer);
  }

  List<VolumeWriter> all() {
    return List.copyOf(open);
  }

  /** Closes every writer, even if one fails to. */
  @Override
  public void close() throws IOException {
    IOException failure = null;
    for (VolumeWriter writer : open) {
      try {
        writer.close();
      } catch (IOException e) {
        failure = e;
      }
    }
    if (failure != null) {
      throw failure;
    }
  }
}
