package org.spectrace.formats.segy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Limits;

/**
 * Finds a file's layout. Any header field may be junk, so each reading of them is tried, likeliest
 * first, against the file's size and the trace headers that it leads to.
 */
final class LayoutDetection {
  private static final int MOST_EXTRA_HEADERS = 1000;
  private static final int MOST_TEXT_RECORDS = 1000;

  private final Reading reading;
  private final SharedFile file;
  private final Endian endian;
  private final BinaryHeader binary;
  private final SampleFormat format;

  private LayoutDetection(Reading reading, Endian endian, SampleFormat format) {
    this.reading = reading;
    this.endian = endian;
    this.format = format;
    file = reading.file();
    binary = BinaryHeader.read(file, endian);
  }

  /**
   * The layout, which has at least one whole trace.
   *
   * @throws InputException if there is none, or the file is cut off and that is not allowed
   */
  static Layout detect(Reading reading) {
    if (reading.file().size() == 0) {
      throw reading.refusal("is empty; copy or export it again.");
    }
    List<LayoutDetection> readings = readings(reading);
    Optional<Layout> sound =
        readings.stream().flatMap(detection -> detection.sound().stream()).findFirst();
    Layout layout =
        sound
            .or(() -> SeismicUnix.layout(reading))
            .or(() -> readings.stream().findFirst().map(LayoutDetection::unsound))
            .orElseThrow(() -> notSegy(reading));
    if (layout.samples() > Limits.SAMPLES) {
      throw reading.refusal(
          "has "
              + layout.samples()
              + " samples in a trace, and the limit is "
              + Limits.SAMPLES
              + "; export shorter traces.");
    }
    long stated =
        layout.hasFileHeaders() && !reading.isLegacy()
            ? BinaryHeader.read(reading.file(), layout.endian()).traces()
            : 0;
    if (!layout.fits() || layout.wholeTraces() < stated) {
      checkCutOff(reading, layout, stated);
    } else if (stated > 0 && layout.wholeTraces() > stated) {
      reading.warn(
          "has "
              + layout.wholeTraces()
              + " traces, though byte 3513 says "
              + stated
              + "; all are read.");
    }
    return layout;
  }

  /** The byte orders in which the file has a sample format. */
  private static List<LayoutDetection> readings(Reading reading) {
    if (reading.file().size() < BinaryHeader.END) {
      return List.of();
    }
    Optional<SampleFormat> given =
        reading.option(Overrides.FORMAT).map(LayoutDetection::givenFormat);
    List<LayoutDetection> readings = new ArrayList<>();
    for (Endian endian :
        reading.option(Overrides.BYTE_ORDER).map(List::of).orElse(List.of(Endian.values()))) {
      BinaryHeader binary = BinaryHeader.read(reading.file(), endian);
      if (binary.hasSwappedPairs()) {
        throw reading.refusal(
            "has its bytes swapped in pairs, which is not supported; export it as big-endian.");
      }
      Optional<SampleFormat> stated = SampleFormat.withCode(binary.formatCode());
      int rank = stated.isPresent() || binary.isMarked() ? 0 : readings.size();
      given
          .or(() -> stated)
          .ifPresent(format -> readings.add(rank, new LayoutDetection(reading, endian, format)));
    }
    return readings;
  }

  private static SampleFormat givenFormat(int code) {
    return SampleFormat.withCode(code)
        .orElseThrow(
            () ->
                new InputException(
                    "--format takes 1 to 3, 5 to 12, 15 or 16, not '" + code + "'."));
  }

  private static InputException notSegy(Reading reading) {
    if (reading.file().size() < BinaryHeader.END) {
      return reading.refusal(
          "is not SEG-Y, as it is shorter than the 3600 bytes of headers; choose a SEG-Y file.");
    }
    return reading.refusal(
        "is not SEG-Y, as it has no known sample format at byte 3225; choose a SEG-Y file, or give"
            + " --format if only that code is wrong.");
  }

  private static void checkCutOff(Reading reading, Layout layout, long stated) {
    long whole = layout.wholeTraces();
    if (whole == 0) {
      throw reading.refusal(
          "is cut off before the end of its first trace; copy or export it again.");
    }
    String cut =
        "is cut off after "
            + whole
            + (whole == 1 ? " whole trace" : " whole traces")
            + (stated > whole ? ", where byte 3513 says " + stated : "");
    if (!reading.option(Overrides.ALLOW_TRUNCATED).orElse(false)) {
      throw reading.refusal(cut + "; copy it again, or read what is whole with --allow-truncated.");
    }
    reading.warn(cut + "; the rest is left out.");
  }

  /** The likeliest layout that both the size and the trace headers bear out. */
  private Optional<Layout> sound() {
    List<Layout> candidates = candidates();
    List<Layout> fitting =
        candidates.stream().filter(layout -> layout.fits() && layout.headersLineUp(file)).toList();
    // Too high a count may lead from header to header by skipping some; the lower one finds them
    // all.
    Optional<Layout> finer =
        fitting.stream()
            .filter(
                layout ->
                    layout.samples() < fitting.get(0).samples()
                        && layout.wholeTraces() > 1
                        && samplesInTraceHeader(layout.start()) == layout.samples())
            .findFirst();
    Optional<Layout> found = finer.or(() -> fitting.stream().findFirst());
    // A cut may leave a size that suits another reading by chance.
    if (found.isPresent()
        && !found.get().equals(candidates.get(0))
        && isConfirmed(candidates.get(0))) {
      return Optional.empty();
    }
    found.ifPresent(this::warnOfDepartures);
    return found;
  }

  private boolean isConfirmed(Layout layout) {
    return layout.wholeTraces() > 2
        && layout.headersLineUp(file)
        && samplesInTraceHeader(layout.start()) == layout.samples()
        && binary.trailers() <= 0;
  }

  /** The layout of a file that is cut off, or whose trace headers hold junk. */
  private Layout unsound() {
    List<Layout> candidates = candidates();
    if (textEnd() == file.size()) {
      throw reading.refusal("has headers but no traces; export it again with its traces.");
    }
    if (candidates.isEmpty()) {
      throw reading.refusal(
          "gives no sample count at byte 3221 or in its first trace; export it again as standard SEG-Y.");
    }
    Layout likeliest = candidates.get(0);
    Layout layout =
        likeliest.fits() || likeliest.headersLineUp(file) || likeliest.headersLineUpOrAreBlank(file)
            ? likeliest
            : candidates.stream()
                .filter(this::isConfirmed)
                .findFirst()
                .orElseThrow(
                    () ->
                        reading.refusal(
                            "does not divide into traces of "
                                + likeliest.samples()
                                + " samples in format "
                                + format.code()
                                + "; give the right --format, or export it again with traces of one length."));
    if (layout.wholeTraces() > 0) {
      warnOfDepartures(layout);
    }
    return layout;
  }

  private void warnOfDepartures(Layout layout) {
    if (layout.samples() != binary.samples() && layout.samples() != binary.wideSamples()) {
      reading.warn(
          "gives "
              + binary.samples()
              + " samples in its binary header; the "
              + layout.samples()
              + " in its trace headers suit the file and are used.");
    }
    if (layout.start() != textEnd() && layout.start() != binary.firstTrace()) {
      reading.warn(
          "does not have the extended text that byte 3505 announces; traces are read from byte "
              + (layout.start() + 1)
              + ".");
    }
  }

  private List<Layout> candidates() {
    List<Layout> layouts = new ArrayList<>();
    long[] starts =
        LongStream.concat(
                byRevision(textEnd(), LongStream.of(binary.firstTrace())),
                LongStream.of(BinaryHeader.END, visibleTextEnd()))
            .filter(start -> start >= BinaryHeader.END && start <= file.size())
            .distinct()
            .toArray();
    long[] extras =
        byRevision(0, binary.extraHeaders().asLongStream().filter(n -> n <= MOST_EXTRA_HEADERS))
            .toArray();
    long[] trailers =
        byRevision(
                0,
                LongStream.of((long) binary.trailers() * TextHeader.BYTES)
                    .filter(n -> n < file.size()))
            .toArray();
    for (long start : starts) {
      long[] counts =
          LongStream.concat(
                  byRevision(
                      binary.samples(),
                      LongStream.of(binary.wideSamples()).filter(n -> n < file.size())),
                  LongStream.of(samplesInTraceHeader(start)))
              .filter(count -> count > 0)
              .distinct()
              .toArray();
      for (long count : counts) {
        for (long extra : extras) {
          Layout whole =
              new Layout(endian, format, start, file.size(), 1 + (int) extra, (int) count);
          endsBeforeTrailer(whole).forEach(end -> layouts.add(whole.endingAt(end)));
          for (long trailer : trailers) {
            layouts.add(whole.endingAt(file.size() - trailer));
          }
        }
      }
    }
    return layouts;
  }

  /** Where the traces may end if the trailer's length is not given: by their count, or at text. */
  private LongStream endsBeforeTrailer(Layout whole) {
    if (reading.isLegacy() || binary.trailers() > 0) {
      return LongStream.empty();
    }
    boolean announced = binary.trailers() == -1 && (binary.revision() == 2 || binary.isMarked());
    LongStream.Builder ends = LongStream.builder();
    if (binary.traces() > 0 && binary.traces() <= whole.wholeTraces()) {
      long end = whole.headerOffset(binary.traces());
      if (isRecordAt(end) || (announced && (file.size() - end) % TextHeader.BYTES == 0)) {
        ends.add(end);
      }
    }
    long end = file.size();
    for (int i = 0; announced && i < MOST_TEXT_RECORDS; i++) {
      if (end - TextHeader.BYTES <= whole.start() || !isRecordAt(end - TextHeader.BYTES)) {
        break;
      }
      end -= TextHeader.BYTES;
    }
    if (end < file.size()) {
      ends.add(end);
    }
    return ends.build();
  }

  private boolean isRecordAt(long offset) {
    return offset + TextHeader.BYTES <= file.size()
        && (TextHeader.isAt(file, offset) || Stanzas.nameAt(file, offset).isPresent());
  }

  /** What revision 2 fields say comes before the usual value only in a file of that revision. */
  private LongStream byRevision(long usual, LongStream revision2) {
    LongStream stated = revision2.filter(value -> value > 0);
    return binary.revision() == 2
        ? LongStream.concat(stated, LongStream.of(usual))
        : LongStream.concat(LongStream.of(usual), stated);
  }

  private int samplesInTraceHeader(long start) {
    return start + TraceHeader.BYTES > file.size()
        ? 0
        : Fields.uint16(file.read(start, TraceHeader.BYTES, endian), TraceHeader.SAMPLES);
  }

  /** The offset after the records that look like text, whatever the binary header announces. */
  private long visibleTextEnd() {
    long end = BinaryHeader.END;
    for (int i = 0; i < MOST_TEXT_RECORDS && TextHeader.isAt(file, end); i++) {
      end += TextHeader.BYTES;
    }
    return end;
  }

  /** The offset after the extended text that the binary header announces. */
  private long textEnd() {
    if (binary.textRecords() == -1) {
      long end = BinaryHeader.END;
      for (int i = 0; i < MOST_TEXT_RECORDS && end + TextHeader.BYTES <= file.size(); i++) {
        TextHeader text = TextHeader.read(file, end);
        end += TextHeader.BYTES;
        if (text.hasEndStanza()) {
          return end;
        }
      }
    }
    return BinaryHeader.END + (long) TextHeader.BYTES * Math.max(0, binary.textRecords());
  }
}
