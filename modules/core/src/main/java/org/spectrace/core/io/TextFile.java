package org.spectrace.core.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Numbers;

/** Reads text as editors and spreadsheets save it. */
public final class TextFile {
  static final char BYTE_ORDER_MARK = 0xFEFF;
  static final Charset WINDOWS = Charset.forName("windows-1252");

  private TextFile() {}

  /**
   * A file's text, without a byte-order mark. It is UTF-16 or UTF-32 if its first bytes say so,
   * UTF-8 if it is valid as that, and otherwise Windows-1252.
   *
   * @throws InputException if the file is missing, unreadable or larger than the limit
   */
  public static String read(Path file, long mostBytes) {
    return read(file, mostBytes, () -> {});
  }

  /** The same, with something to do if Windows-1252 had to be assumed. */
  public static String read(Path file, long mostBytes, Runnable onGuess) {
    try {
      check(file, mostBytes);
      String text = decode(Files.readAllBytes(file), onGuess);
      return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  static void check(Path file, long mostBytes) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file + (Files.exists(file) ? " is not a file" : " does not exist") + "; check the path.");
    }
    if (Files.size(file) > mostBytes) {
      throw new InputException(
          file
              + " is larger than the "
              + Numbers.rounded(mostBytes / 1e6, 2)
              + " MB allowed for such a file; check that it is the right one.");
    }
  }

  static InputException unreadable(Path file, IOException cause) {
    return new InputException(file + " could not be read; check its permissions.", cause);
  }

  /** UTF-16 or UTF-32, if a file's first bytes show it. */
  static Optional<Charset> wideEncoding(byte[] bytes) {
    int start = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
    if (start == 0xFFFE0000 || start == BYTE_ORDER_MARK) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    // Without a mark, UTF-16 shows in the zero halves of its first two letters.
    if (start >>> 16 == 0xFFFE || (start & 0x00FF00FF) == 0) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    if (start >>> 16 == BYTE_ORDER_MARK || (start & 0xFF00FF00) == 0) {
      return Optional.of(StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }

  private static String decode(byte[] bytes, Runnable onGuess) {
    Optional<Charset> wide = wideEncoding(bytes);
    if (wide.isPresent()) {
      return new String(bytes, wide.get());
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      onGuess.run();
      return new String(bytes, WINDOWS);
    }
  }
}
