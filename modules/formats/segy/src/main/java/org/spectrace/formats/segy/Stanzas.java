package org.spectrace.formats.segy;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The named blocks of extended text between the binary header and the first trace. */
final class Stanzas {
  private static final Pattern HEADING = Pattern.compile("^\\s*\\(\\((.+?)\\)\\)");

  /** Those that place the survey on the Earth, which is as true of an output as of its input. */
  private static final Pattern OF_LOCATION =
      Pattern.compile("location|bingrid|crs|coordinate|geodetic|projection|p[16]/?(11|98)");

  private static final int MOST_RECORDS = 1000;
  private static final int HEADING_BYTES = 400;

  private final SharedFile file;

  /** For each record, its stanza's name in lower case and without spaces. */
  private final List<String> names = new ArrayList<>();

  Stanzas(SharedFile file, Layout layout) {
    this.file = file;
    long records = Math.min(MOST_RECORDS, (layout.start() - BinaryHeader.END) / TextHeader.BYTES);
    String name = "";
    for (int i = 0; i < records; i++) {
      name = nameAt(file, offset(i)).orElse(name);
      names.add(name);
    }
  }

  /** The name of the stanza that starts in a record. */
  static Optional<String> nameAt(SharedFile file, long offset) {
    byte[] bytes = file.read(offset, HEADING_BYTES, Endian.BIG).array();
    return TextHeader.encodings()
        .map(charset -> HEADING.matcher(new String(bytes, charset)))
        .filter(Matcher::find)
        .map(heading -> heading.group(1).replace(" ", "").toLowerCase(Locale.ROOT))
        .findFirst();
  }

  private static long offset(int record) {
    return BinaryHeader.END + (long) record * TextHeader.BYTES;
  }

  /** Whether one gives the trace headers a layout of their own. */
  boolean redefineHeaders() {
    return names.stream()
        .anyMatch(name -> name.startsWith("seg:layout") || name.contains("headermapping"));
  }

  /** The records that give the coordinate system and the bin grid, as they are stored. */
  byte[] ofLocation() {
    ByteArrayOutputStream kept = new ByteArrayOutputStream();
    IntStream.range(0, names.size())
        .filter(i -> OF_LOCATION.matcher(names.get(i)).find())
        .forEach(i -> kept.writeBytes(file.read(offset(i), TextHeader.BYTES, Endian.BIG).array()));
    return kept.toByteArray();
  }
}
