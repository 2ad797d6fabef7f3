package org.spectrace.desktop.wells;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Long arrays as short text, exactly: big-endian doubles, deflated, in Base64. */
final class PackedDoubles {
  private PackedDoubles() {}

  static String pack(int count, IntToDoubleFunction value) {
    ByteBuffer bytes = ByteBuffer.allocate(count * Double.BYTES);
    IntStream.range(0, count).mapToDouble(value).forEach(bytes::putDouble);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(bytes.array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(packed.toByteArray());
  }

  static double[] unpack(String text) {
    byte[] packed = Base64.getDecoder().decode(text);
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      byte[] bytes = in.readAllBytes();
      double[] values = new double[bytes.length / Double.BYTES];
      ByteBuffer.wrap(bytes).asDoubleBuffer().get(values);
      return values;
    } catch (IOException e) {
      throw new IllegalArgumentException("Not deflated", e);
    }
  }
}
