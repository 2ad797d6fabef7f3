package org.spectrace.desktop.workbench.session;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.function.Supplier;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;

/**
 * A horizon as text: a big-endian double for each trace, NaN for no pick, in gzip and then Base64.
 */
final class PackedPicks implements Supplier<String> {
  private final Horizon horizon;
  private @Nullable String text;

  PackedPicks(Horizon horizon) {
    this.horizon = horizon;
  }

  /** Packed at the first call, which should be off the event thread. */
  @Override
  public synchronized String get() {
    if (text == null) {
      double[] times = horizon.times();
      ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * times.length);
      bytes.asDoubleBuffer().put(times);
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out = new GZIPOutputStream(packed)) {
        out.write(bytes.array());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      text = Base64.getEncoder().encodeToString(packed.toByteArray());
    }
    return text;
  }

  /**
   * @throws InputException if the text is damaged, or is for another number of traces
   */
  static Horizon unpack(Stored.Picks picks, Geometry geometry) {
    double[] times = new double[geometry.traceCount()];
    int length = Double.BYTES * times.length;
    try (InputStream in =
        new GZIPInputStream(
            new ByteArrayInputStream(Base64.getDecoder().decode(picks.packed().get())))) {
      byte[] bytes = in.readNBytes(length + 1);
      if (bytes.length != length) {
        throw new IOException(bytes.length + " bytes of picks");
      }
      ByteBuffer.wrap(bytes).asDoubleBuffer().get(times);
      return new Horizon(picks.name(), geometry, times);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          "The stored horizon "
              + picks.name()
              + " is damaged; open an earlier copy of the workspace.",
          e);
    }
  }
}
