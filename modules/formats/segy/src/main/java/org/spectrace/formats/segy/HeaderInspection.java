package org.spectrace.formats.segy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.io.Inspection;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;
import org.spectrace.core.parameter.Values;

/** Reads what it can of a file's headers, also where the reader refuses the file. */
final class HeaderInspection {
  private static final int MOST_TRACES = 2000;
  private static final double GOLDEN_RATIO = 0.6180339887498949;

  /** In ASCII, and the two of EBCDIC. */
  private static final Set<Integer> LINE_FEEDS = Set.of(0x0a, 0x15, 0x25);

  private final SharedFile file;
  private final Values options;

  private HeaderInspection(SharedFile file, Values options) {
    this.file = file;
    this.options = options;
  }

  static Inspection of(Path path, Values options, Progress progress) throws IOException {
    try (SharedFile file = new SharedFile(path)) {
      return new HeaderInspection(file, options).inspect(progress);
    }
  }

  private Inspection inspect(Progress progress) {
    Optional<Layout> layout = detected().or(this::guessed);
    if (layout.isEmpty() && file.size() < BinaryHeader.END) {
      return Inspection.NOTHING;
    }
    Endian endian = layout.map(Layout::endian).orElseGet(this::likelyEndian);
    List<ByteBuffer> traces =
        layout.map(found -> headers(found, progress)).orElseGet(() -> firstHeader(endian));
    boolean headed = layout.map(Layout::hasFileHeaders).orElse(true);
    return new Inspection(
        headed ? cards() : List.of(),
        ranges(
            NamedField.BINARY,
            headed ? List.of(file.read(0, BinaryHeader.END, endian)) : List.of()),
        ranges(NamedField.TRACE, traces),
        layout.map(Layout::wholeTraces).orElse(0L),
        traces.size());
  }

  private Optional<Layout> detected() {
    Map<String, String> lenient = new HashMap<>(options.asText());
    lenient.put(Overrides.ALLOW_TRUNCATED.name(), "true");
    try {
      return Optional.of(
          LayoutDetection.detect(new Reading(file, Values.of(Overrides.ALL, lenient))));
    } catch (InputException refused) {
      return Optional.empty();
    }
  }

  /** Where the format code is wrong, any sample width that leads from header to header will do. */
  private Optional<Layout> guessed() {
    if (file.size() < BinaryHeader.END) {
      return Optional.empty();
    }
    Endian endian = likelyEndian();
    int samples = BinaryHeader.read(file, endian).samples();
    return Stream.of(SampleFormat.values())
        .map(format -> new Layout(endian, format, BinaryHeader.END, file.size(), 1, samples))
        .filter(layout -> samples > 0 && layout.wholeTraces() > 1 && layout.headersLineUp(file))
        .filter(layout -> Fields.uint16(layout.header(file, 1), TraceHeader.SAMPLES) == samples)
        .findFirst();
  }

  /** Format codes and usual intervals are larger with their bytes swapped. */
  private Endian likelyEndian() {
    Function<Endian, BinaryHeader> header = endian -> BinaryHeader.read(file, endian);
    return options
        .find(Overrides.BYTE_ORDER)
        .orElseGet(
            () ->
                Collections.min(
                    List.of(Endian.values()),
                    Comparator.comparing(
                        header,
                        Comparator.comparingInt(BinaryHeader::formatCode)
                            .thenComparingInt(BinaryHeader::interval))));
  }

  private List<ByteBuffer> headers(Layout layout, Progress progress) {
    long traces = layout.wholeTraces();
    int count = (int) Math.min(traces, MOST_TRACES);
    List<ByteBuffer> headers = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      progress.checkpoint(i, count);
      // An even stride could meet the same crossline on every inline.
      long within = (long) (i * GOLDEN_RATIO % 1 * Math.floorDiv(traces, count));
      headers.add(layout.header(file, i == count - 1 ? traces - 1 : i * traces / count + within));
    }
    return headers;
  }

  private List<ByteBuffer> firstHeader(Endian endian) {
    return file.size() < BinaryHeader.END + TraceHeader.BYTES
        ? List.of()
        : List.of(file.read(BinaryHeader.END, TraceHeader.BYTES, endian));
  }

  /** Some writers end each line with a line feed, and do not keep to 80 columns. */
  private List<String> cards() {
    TextHeader header = TextHeader.read(file, 0);
    ByteBuffer bytes = file.read(0, TextHeader.BYTES, Endian.BIG);
    StringBuilder text = new StringBuilder(header.text());
    IntStream.range(0, TextHeader.BYTES)
        .filter(i -> LINE_FEEDS.contains((int) bytes.get(i)) && text.charAt(i) == ' ')
        .forEach(i -> text.setCharAt(i, '\n'));
    List<String> lines = text.toString().lines().map(String::stripTrailing).toList();
    return lines.stream().allMatch(line -> line.length() <= TextHeader.CARD_WIDTH)
            && lines.size() > 1
        ? lines
        : IntStream.range(0, TextHeader.CARDS).mapToObj(header::card).toList();
  }

  private static List<Inspection.Field> ranges(List<NamedField> fields, List<ByteBuffer> headers) {
    return headers.isEmpty()
        ? List.of()
        : fields.stream().map(field -> field.over(headers)).toList();
  }
}
