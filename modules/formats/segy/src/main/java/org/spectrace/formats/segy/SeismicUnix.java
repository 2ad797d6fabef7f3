package org.spectrace.formats.segy;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Recognises Seismic Unix files: IEEE traces in either byte order, with no file headers. */
final class SeismicUnix {
  private SeismicUnix() {}

  /** The layout, if the traces fill the file. A file named as one may also be cut off. */
  static Optional<Layout> layout(Reading reading) {
    SharedFile file = reading.file();
    if (file.size() < TraceHeader.BYTES) {
      return Optional.empty();
    }
    boolean named = file.name().toLowerCase(Locale.ROOT).endsWith(".su");
    return reading
        .option(Overrides.BYTE_ORDER)
        .map(Stream::of)
        .orElseGet(() -> Stream.of(Endian.values()))
        .map(
            endian ->
                new Layout(
                    endian,
                    SampleFormat.IEEE,
                    0,
                    file.size(),
                    1,
                    Fields.uint16(file.read(0, TraceHeader.BYTES, endian), TraceHeader.SAMPLES)))
        .filter(layout -> layout.samples() > 0 && layout.headersLineUp(file))
        .filter(
            layout -> layout.wholeTraces() > 1 ? named || layout.fits() : named && layout.fits())
        // A count such as 1028 reads the same both ways; usual intervals are larger when swapped.
        .min(
            Comparator.comparing((Layout layout) -> !layout.fits())
                .thenComparingInt(
                    layout -> Fields.uint16(layout.header(file, 0), TraceHeader.INTERVAL)));
  }
}
