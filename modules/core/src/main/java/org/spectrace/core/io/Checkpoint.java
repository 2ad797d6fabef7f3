package org.spectrace.core.io;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * How far a run had come, as a file in its hidden folder. It is gzipped, which also checks it.
 *
 * @param target the name of the run's first output
 * @param release the release that took it, and the revision of its engine
 * @param identity a digest of everything that decides the output's bytes
 * @param percent how much was done
 * @param partBytes the size of the folder's partial files, which can only grow
 * @param state what the run needs to go on
 */
@SuppressWarnings("ArrayRecordComponent")
record Checkpoint(
    String target, String release, String identity, int percent, long partBytes, byte[] state) {
  static final String FILE = "checkpoint";
  private static final String FORMAT = "spectrace-checkpoint 2";

  /** It names no release, as only one wrote it. */
  private static final String FIRST_FORMAT = "spectrace-checkpoint 1";

  /** Nothing if the folder has none, or one that is damaged or of a later version. */
  static Optional<Checkpoint> in(Path folder) {
    try (InputStream file = Files.newInputStream(folder.resolve(FILE));
        DataInputStream in = new DataInputStream(new GZIPInputStream(file))) {
      String format = in.readUTF();
      return format.equals(FORMAT) || format.equals(FIRST_FORMAT)
          ? Optional.of(
              new Checkpoint(
                  in.readUTF(),
                  format.equals(FORMAT) ? in.readUTF() : "1.0.0",
                  in.readUTF(),
                  in.readInt(),
                  in.readLong(),
                  in.readAllBytes()))
          : Optional.empty();
    } catch (IOException none) {
      return Optional.empty();
    }
  }

  /** Replaces the folder's checkpoint, whole or not at all. */
  void writeIn(PartialFolder folder) throws IOException {
    Path next = folder.scratch();
    try (DataOutputStream out =
        new DataOutputStream(new GZIPOutputStream(Files.newOutputStream(next)))) {
      out.writeUTF(FORMAT);
      out.writeUTF(target);
      out.writeUTF(release);
      out.writeUTF(identity);
      out.writeInt(percent);
      out.writeLong(partBytes);
      out.write(state);
    }
    Disk.force(next);
    Disk.rename(next, next.resolveSibling(FILE));
  }
}
