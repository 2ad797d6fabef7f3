package org.spectrace.core.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A line or cube of traces, read one at a time. Any number of threads may read at once. */
public interface Volume extends AutoCloseable {
  /** A short name for people, such as the file's name. */
  String name();

  /** The samples that every trace has. */
  Sampling sampling();

  /** Where the traces lie. */
  Geometry geometry();

  /**
   * Reads part of a trace. Every value is finite.
   *
   * @param samples as long as the whole trace: sample {@code i} goes to {@code samples[i]}
   * @throws java.io.UncheckedIOException if the storage fails
   */
  void read(int trace, Span span, float[] samples);

  /** A whole trace in a new array. */
  default float[] trace(int trace) {
    float[] samples = new float[sampling().count()];
    read(trace, sampling().all(), samples);
    return samples;
  }

  /** The file that holds the traces, if one does. */
  default Optional<Path> file() {
    return Optional.empty();
  }

  /**
   * What the user should know about how the data was read, a sentence each. Reading may add more.
   */
  default List<String> warnings() {
    return List.of();
  }

  /**
   * How the data is stored, in the order to show it. Keys are in camel case, and each value is a
   * {@link Number} or a {@link String}: SEG-Y gives {@code format} and {@code byteOrder}.
   */
  default Map<String, Object> details() {
    return Map.of();
  }

  @Override
  default void close() {}
}
