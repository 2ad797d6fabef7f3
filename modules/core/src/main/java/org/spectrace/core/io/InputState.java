package org.spectrace.core.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.zip.CRC32;
import org.spectrace.core.model.InputException;

/**
 * An input file as it was at some moment. Unix's time of change is left out, since a backup moves
 * it, and that must not cost a night's run.
 *
 * @param sample a checksum of blocks from all over the file. A copy can set the time back, and
 *     Windows may not move it until the writer has closed the file.
 */
record InputState(Path file, long size, FileTime modified, long sample) {
  private static final int BLOCKS = 16;
  private static final int BLOCK_BYTES = 4096;

  /** Nothing for a pipe, or for a file that cannot be read. */
  static Optional<InputState> of(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      FileTime modified = Files.getLastModifiedTime(file);
      long size = channel.size();
      CRC32 sum = new CRC32();
      ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES);
      for (int i = 0; i < BLOCKS; i++) {
        channel.position(Math.max(0, size - BLOCK_BYTES) * i / (BLOCKS - 1)).read(block.clear());
        sum.update(block.flip());
      }
      return Optional.of(new InputState(file, size, modified, sum.getValue()));
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /** A file that was only moved or deleted passes: what is open still has the same bytes. */
  void requireUnchanged() {
    if (!of(file).orElse(this).equals(this)) {
      throw new InputException(
          file
              + " changed after it was opened, so no output was written; open or run it again once nothing writes to it.");
    }
  }
}
