package org.spectrace.formats.segy;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * 3200 bytes of text: 40 cards of 80 characters, in EBCDIC or ASCII.
 *
 * @param text the characters, with spaces for control codes
 */
record TextHeader(String text) {
  static final int BYTES = 3200;
  static final int CARDS = 40;
  static final int CARD_WIDTH = 80;

  private static final Charset EBCDIC = Charset.forName("IBM037");

  /** Reads the text in whichever encoding gives more letters, digits and spaces. */
  static TextHeader read(SharedFile file, long offset) {
    byte[] bytes = new byte[BYTES];
    file.read(offset, ByteBuffer.wrap(bytes), BYTES);
    String ascii = new String(bytes, StandardCharsets.ISO_8859_1);
    String ebcdic = new String(bytes, EBCDIC);
    return new TextHeader(
        (legible(ascii) > legible(ebcdic) ? ascii : ebcdic).replaceAll("\\p{Cc}", " "));
  }

  private static long legible(String text) {
    return text.chars().filter(c -> c == ' ' || (c < 128 && Character.isLetterOrDigit(c))).count();
  }

  /** A card, counted from 0, without its trailing spaces. */
  String card(int index) {
    return text.substring(index * CARD_WIDTH, (index + 1) * CARD_WIDTH).stripTrailing();
  }

  /**
   * Whether the bytes are plainly text. Zeros and samples are not, although they read as spaces.
   */
  static boolean isAt(SharedFile file, long offset) {
    if (offset + BYTES > file.size()) {
      return false;
    }
    byte[] bytes = file.read(offset, BYTES, Endian.BIG).array();
    return encodings().anyMatch(charset -> legible(new String(bytes, charset)) > 0.7 * BYTES);
  }

  static Stream<Charset> encodings() {
    return Stream.of(StandardCharsets.ISO_8859_1, EBCDIC);
  }

  /** Whether this is the last extended record. */
  boolean hasEndStanza() {
    return text.replace(" ", "").toLowerCase(Locale.ROOT).contains("((seg:endtext))");
  }

  byte[] inEbcdic() {
    return text.getBytes(EBCDIC);
  }
}
