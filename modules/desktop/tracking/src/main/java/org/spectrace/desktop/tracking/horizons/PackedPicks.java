package org.spectrace.desktop.tracking.horizons;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.spectrace.core.model.InputException;

/** Picks as text: a big-endian double for each trace, NaN for no pick, in gzip and then Base64. */
final class PackedPicks {
  private PackedPicks() {}

  static String pack(double[] times) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * times.length);
    bytes.asDoubleBuffer().put(times);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes.array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }

  /**
   * @throws InputException if the text is damaged, or is for another number of traces
   */
  static double[] unpack(String name, String text, int traces) {
    double[] times = new double[traces];
    int length = Double.BYTES * traces;
    try (InputStream in =
        new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(text)))) {
      byte[] bytes = in.readNBytes(length + 1);
      if (bytes.length != length) {
        throw new IOException(bytes.length + " bytes of picks");
      }
      ByteBuffer.wrap(bytes).asDoubleBuffer().get(times);
      return times;
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(name, e);
    }
  }

  static InputException damaged(String name, Exception cause) {
    return new InputException(
        "The stored horizon " + name + " is damaged; open an earlier copy of the workspace.",
        cause);
  }
}
