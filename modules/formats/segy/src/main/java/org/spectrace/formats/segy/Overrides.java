package org.spectrace.formats.segy;

import java.util.List;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Unit;
import org.spectrace.core.parameter.Parameter;

/** The options that overrule what the reader detects. */
final class Overrides {
  static final Parameter<Integer> INLINE_BYTE =
      field("inline-byte", "Inline byte", "inline number");
  static final Parameter<Integer> CROSSLINE_BYTE =
      field("crossline-byte", "Crossline byte", "crossline number");
  static final Parameter<Integer> X_BYTE = field("x-byte", "X byte", "X coordinate");
  static final Parameter<Integer> Y_BYTE = field("y-byte", "Y byte", "Y coordinate");
  static final Parameter<Integer> FORMAT =
      Parameter.whole("format", "Sample format", 1, 16)
          .help(
              "SEG-Y sample format code, such as 1 for IBM or 5 for IEEE. Read from the file if left out.");
  static final Parameter<Endian> BYTE_ORDER =
      Parameter.choice("byte-order", "Byte order", Endian.class)
          .help("Byte order of headers and samples. Detected if left out.");
  static final Parameter<Double> INTERVAL =
      Parameter.decimal("interval", "Sample interval", 1e-6, 1e6)
          .in(Unit.TIME)
          .help("Sample interval. Read from the file if left out.");
  static final Parameter<Double> START =
      Parameter.decimal("start", "First sample", -1e6, 1e6)
          .in(Unit.TIME)
          .help("Time or depth of every trace's first sample. Read from the file if left out.");
  static final Parameter<Domain> DOMAIN =
      Parameter.choice("domain", "Domain", Domain.class)
          .help(
              "What the vertical axis measures. Time if left out, unless Spectrace wrote the file as depth.");
  static final Parameter<LengthUnit> VERTICAL_UNIT =
      Parameter.choice("vertical-unit", "Depth unit", LengthUnit.class)
          .help("The unit of a depth file's interval and start. Read from the file if left out.");
  static final Parameter<CoordinateUnit> COORDINATE_UNIT =
      Parameter.choice("coordinate-unit", "Coordinate unit", CoordinateUnit.class)
          .help("The unit of the stored X and Y. Read from the file if left out.");
  static final Parameter<WordFormat> COORDINATE_FORMAT =
      Parameter.choice("coordinate-format", "Coordinate format", WordFormat.class)
          .help("The kind of number that X and Y are stored as. Detected if left out.");
  static final Parameter<Integer> COORDINATE_SCALAR =
      Parameter.whole("coordinate-scalar", "Coordinate scalar", -1_000_000_000, 10_000)
          .help("Multiplies X and Y, or divides them if negative. Read from the file if left out.");
  static final Parameter<Gains.Weights> TRACE_WEIGHTS =
      Parameter.choice("trace-weights", "Trace weights", Gains.Weights.class)
          .help("Whether trace byte 169 scales the samples. If left out, it scales integers only.");
  static final Parameter<Gains.Sign> SAMPLE_SIGN =
      Parameter.choice("sample-sign", "Sample sign", Gains.Sign.class)
          .help("Keeps or reverses the polarity. Kept if left out.");
  static final Parameter<Boolean> ALLOW_TRUNCATED =
      Parameter.flag("allow-truncated", "Allow a cut-off file")
          .help("Read the whole traces of a file that is cut off.");
  static final Parameter<Boolean> LEGACY_HEADERS =
      Parameter.flag("legacy-headers", "Read as release 1.0.0 did")
          .help("Ignore the header fields that release 1.0.0 ignored, such as feet and lag A.");

  static final List<Parameter<?>> ALL =
      List.of(
          INLINE_BYTE,
          CROSSLINE_BYTE,
          X_BYTE,
          Y_BYTE,
          FORMAT,
          BYTE_ORDER,
          INTERVAL,
          START,
          DOMAIN,
          VERTICAL_UNIT,
          COORDINATE_UNIT,
          COORDINATE_FORMAT,
          COORDINATE_SCALAR,
          TRACE_WEIGHTS,
          SAMPLE_SIGN,
          ALLOW_TRUNCATED,
          LEGACY_HEADERS);

  private Overrides() {}

  private static Parameter<Integer> field(String name, String title, String content) {
    return Parameter.whole(name, title, 1, TraceHeader.BYTES - Integer.BYTES + 1)
        .help("Trace header byte where the 4-byte " + content + " starts. Detected if left out.");
  }
}
