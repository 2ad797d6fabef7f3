package org.spectrace.formats.horizons;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.spectrace.core.io.TextLines;
import org.spectrace.core.model.InputException;
import org.spectrace.core.table.Notes;

/**
 * An IRAP classic grid, as text or in big-endian Fortran records. Rows run along the grid's own X,
 * from its origin, and the grid is turned anticlockwise about a point that the header gives.
 */
final class Irap {
  static final Pattern START = Pattern.compile("\\s*+-996(?:\\s++[-+.\\dEe]++){3}\\s*+");

  private static final int MARK = -996;
  private static final int FIRST_RECORD_BYTES = 32;
  private static final int HEADER_NUMBERS = 19;
  private static final double NULL = 9_999_900;

  /** The header, in the order of the text form. */
  private record Header(
      double rows,
      double stepX,
      double stepY,
      double x,
      double y,
      double columns,
      double degrees,
      double pivotX,
      double pivotY) {}

  private Irap() {}

  static boolean isBinary(byte[] start) {
    ByteBuffer bytes = ByteBuffer.wrap(start);
    return start.length >= 2 * Integer.BYTES
        && bytes.getInt() == FIRST_RECORD_BYTES
        && bytes.getInt() == MARK;
  }

  static Grid read(TextLines lines, List<String> comments, Notes notes) {
    double[] all = GridText.numbers(lines, comments.size(), notes);
    if (all.length < HEADER_NUMBERS) {
      throw badHeader(notes);
    }
    Header header =
        new Header(all[1], all[2], all[3], all[4], all[6], all[8], all[9], all[10], all[11]);
    return grid(
        "IRAP grid",
        header,
        Arrays.copyOfRange(all, HEADER_NUMBERS, all.length),
        0,
        comments,
        notes);
  }

  static Grid readBinary(Path file, Notes notes) {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      ByteBuffer first = record(in, FIRST_RECORD_BYTES, notes);
      ByteBuffer second = record(in, 16, notes);
      record(in, 0, notes);
      Header header =
          new Header(
              first.getInt(4),
              first.getFloat(24),
              first.getFloat(28),
              first.getFloat(8),
              first.getFloat(16),
              second.getInt(0),
              second.getFloat(4),
              second.getFloat(8),
              second.getFloat(12));
      DoubleStream.Builder values = DoubleStream.builder();
      while (in.available() > 0) {
        ByteBuffer run = record(in, 0, notes);
        while (run.remaining() >= Float.BYTES) {
          values.add(run.getFloat());
        }
      }
      double slack = Math.ulp((float) Math.max(Math.abs(header.x), Math.abs(header.y))) / 2.0;
      return grid("IRAP binary grid", header, values.build().toArray(), slack, List.of(), notes);
    } catch (EOFException cut) {
      throw damaged(notes);
    } catch (IOException e) {
      throw new InputException(file + " could not be read; check its permissions.", e);
    }
  }

  /** A record has its length before it and after it. */
  private static ByteBuffer record(DataInputStream in, int leastBytes, Notes notes)
      throws IOException {
    int length = in.readInt();
    byte[] bytes = in.readNBytes(Math.max(0, length));
    if (length < leastBytes || in.readInt() != length) {
      throw damaged(notes);
    }
    return ByteBuffer.wrap(bytes);
  }

  private static Grid grid(
      String form, Header at, double[] values, double slack, List<String> comments, Notes notes) {
    if (!Grid.isCount(at.rows)
        || !Grid.isCount(at.columns)
        || at.stepX * at.stepY == 0
        || !Double.isFinite(
            at.stepX + at.stepY + at.x + at.y + at.degrees + at.pivotX + at.pivotY)) {
      throw badHeader(notes);
    }
    double cos = Math.cos(Math.toRadians(at.degrees));
    double sin = Math.sin(Math.toRadians(at.degrees));
    double east = at.x - at.pivotX;
    double north = at.y - at.pivotY;
    Bins nodes =
        new Bins(
            new Bins.Slope(at.pivotX + east * cos - north * sin, -at.stepY * sin, at.stepX * cos),
            new Bins.Slope(at.pivotY + east * sin + north * cos, at.stepY * cos, at.stepX * sin));
    return new Grid(
        form,
        (int) at.columns,
        Grid.without(NULL, Grid.counted(values, at.columns, at.rows, notes)),
        nodes,
        slack,
        false,
        comments);
  }

  private static InputException badHeader(Notes notes) {
    return notes.refusal(
        "its IRAP header does not give the origin, the steps and at least 2 by 2 nodes; export the grid again.");
  }

  private static InputException damaged(Notes notes) {
    return notes.refusal(
        "it is an IRAP binary grid that is cut off or damaged; copy or export it again.");
  }
}
