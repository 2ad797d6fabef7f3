package org.spectrace.core.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;
import org.spectrace.core.model.InputException;

/** The lines of a {@link TextFile}, read from the disk at each pass and never held together. */
public final class TextLines {
  private static final int LONGEST_LINE = 20_000_000;

  private final Path file;
  private final Charset encoding;
  private final int count;
  private final UnaryOperator<String> change;

  private TextLines(Path file, Charset encoding, int count, UnaryOperator<String> change) {
    this.file = file;
    this.encoding = encoding;
    this.count = count;
    this.change = change;
  }

  /**
   * Finds a file's encoding.
   *
   * @param onGuess what to do if Windows-1252 has to be assumed
   * @throws InputException if the file is missing, unreadable or larger than the limit
   */
  public static TextLines of(Path file, long mostBytes, Runnable onGuess) {
    try {
      TextFile.check(file, mostBytes);
      Optional<Charset> wide;
      try (InputStream in = Files.newInputStream(file)) {
        wide = TextFile.wideEncoding(in.readNBytes(Integer.BYTES));
      }
      if (wide.isPresent()) {
        return counted(file, wide.get(), open(file, wide.get()));
      }
      try {
        return counted(file, StandardCharsets.UTF_8, Files.newBufferedReader(file));
      } catch (CharacterCodingException notUtf8) {
        onGuess.run();
        return counted(file, TextFile.WINDOWS, open(file, TextFile.WINDOWS));
      }
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  private static TextLines counted(Path file, Charset encoding, Reader text) throws IOException {
    try (text) {
      char[] buffer = new char[1 << 16];
      int count = 0;
      int length = 0;
      char previous = 0;
      for (int read = text.read(buffer); read >= 0; read = text.read(buffer)) {
        for (int i = 0; i < read; i++) {
          char letter = buffer[i];
          count += letter == '\r' || (letter == '\n' && previous != '\r') ? 1 : 0;
          length = letter == '\r' || letter == '\n' ? 0 : length + 1;
          previous = letter;
        }
        if (length > LONGEST_LINE) {
          throw new InputException(
              file
                  + ": line "
                  + (count + 1)
                  + " is too long for a table or a grid; check that it is the right file.");
        }
      }
      return new TextLines(file, encoding, count + (length > 0 ? 1 : 0), line -> line);
    }
  }

  private static BufferedReader open(Path file, Charset encoding) throws IOException {
    return new BufferedReader(new InputStreamReader(Files.newInputStream(file), encoding));
  }

  /** How many lines there are. */
  public int count() {
    return count;
  }

  /** The same lines, each changed as it is read. */
  public TextLines map(UnaryOperator<String> next) {
    return new TextLines(file, encoding, count, line -> next.apply(change.apply(line)));
  }

  /** The first lines, up to so many. */
  public List<String> head(int most) {
    List<String> head = new ArrayList<>();
    find((line, number) -> number > most || !head.add(line));
    return head;
  }

  /** Gives each line with its number, from 1. */
  public void forEach(ObjIntConsumer<String> action) {
    find(
        (line, number) -> {
          action.accept(line, number);
          return false;
        });
  }

  /** The number, from 1, of the first line that passes a test of its text and number; else 0. */
  public int find(BiPredicate<String, Integer> test) {
    try (BufferedReader text = open(file, encoding)) {
      text.mark(1);
      if (text.read() != TextFile.BYTE_ORDER_MARK) {
        text.reset();
      }
      int number = 0;
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        if (test.test(change.apply(line), ++number)) {
          return number;
        }
      }
      return 0;
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }
}
