package org.spectrace.core.wavelet;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spectrace.core.io.TextLines;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Limits;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;
import org.spectrace.core.table.Notes;
import org.spectrace.core.table.NumberStyle;
import org.spectrace.core.table.StatedUnit;
import org.spectrace.core.table.Table;
import org.spectrace.core.table.TableKind;
import org.spectrace.core.table.TableReader;

/** Reads a wavelet from columns of text, or from Petrel's form. */
final class WaveletFile {
  private static final long MOST_BYTES = 1_000_000;
  private static final int FEWEST_ROWS = 5;

  /** Times may be rounded by this share of their spacing. */
  private static final double JITTER = 0.05;

  /** No wavelet is sampled as finely in ms, or as coarsely in seconds. */
  private static final double MOST_SECONDS_APART = 0.009;

  private static final Pattern TRAILING_REMARK = Pattern.compile("(?<=\\d\"?)\\h*+(?:#|!|//).*");
  private static final Pattern BARE_DIGITS = Pattern.compile("[^\\p{L}\\d#!/]*+\\d\\P{L}*+");
  private static final Pattern HAS_NUMBER =
      Pattern.compile("(?:[^#!/]*[\\h,;])?\"?[-+]?\\d[\\d.,eE+-]*+\"?(?:[\\h,;].*)?");
  private static final Pattern TIME =
      Pattern.compile("(?i)\\W*+(?:t|z|twt|lag|(?:two.?way.?)?times?|depths?)(?:ms|(?![a-z]).*)");
  private static final Pattern AMPLITUDE =
      Pattern.compile("(?i)\\W*+(?:amp|ampl|amplitudes?|values?|wavelet)(?![a-z-]).*");

  /** Petrel's time of the first sample and its interval, in ms. */
  private static final Pattern STATED =
      Pattern.compile(
          "(?i)\\W*+(WAVELET-TFS|SAMPLE-RATE)[\\h:=,;\"]++([^\\h;\"]*?)[,\"]*+(?:[\\h;].*)?");

  private static final TableKind KIND =
      new TableKind(
          2, TIME.asMatchPredicate().or(AMPLITUDE.asMatchPredicate()), STATED.asMatchPredicate());

  private final Path file;
  private final Sampling sampling;
  private final Notes notes;
  private final TextLines lines;
  private final Table table;

  private WaveletFile(Path file, Sampling sampling) {
    this.file = file;
    this.sampling = sampling;
    notes = new Notes(file);
    lines =
        TextLines.of(file, MOST_BYTES, () -> {})
            .map(line -> TRAILING_REMARK.matcher(line).replaceFirst(""));
    // No option could answer a doubt about commas, and a wrong guess shows in the spacing.
    table = TableReader.read(lines, KIND, Optional.empty(), new Notes(file));
  }

  static Wavelet read(Path file, Sampling sampling, Consumer<String> warnings) {
    WaveletFile text = new WaveletFile(file, sampling);
    Wavelet wavelet = text.wavelet();
    text.notes.sentences().forEach(warnings);
    return wavelet;
  }

  private Wavelet wavelet() {
    checkRows();
    int time = timeColumn();
    int amplitude = amplitudeColumn(time);
    for (int row = 0; row < table.rows(); row++) {
      if (Double.isNaN(table.number(row, time) + table.number(row, amplitude))) {
        throw notTwoNumbers(table.line(row));
      }
    }
    firstUneven(time)
        .ifPresent(
            row -> {
              throw new InputException(
                  file
                      + ", line "
                      + table.line(row)
                      + ": the times are not evenly spaced; give each once, in the first column.");
            });
    int[] rows = sortedBy(time);
    double[] amplitudes =
        Arrays.stream(rows).mapToDouble(row -> table.number(row, amplitude)).toArray();
    if (Arrays.stream(amplitudes).allMatch(value -> value == 0)) {
      throw new InputException(
          file + " has only zeros for amplitudes; check its column " + (amplitude + 1) + ".");
    }
    double first = table.number(rows[0], time);
    double step = (table.number(rows[rows.length - 1], time) - first) / (rows.length - 1);
    double factor = factorOf(table.titles().get(time), step);
    double spacing = step * factor;
    double start = startOf(first * factor, spacing);
    double interval = sampling.interval();
    if (Math.max(-start, start + spacing * (rows.length - 1)) / interval
        > Limits.WINDOW_SAMPLES / 2.0) {
      throw new InputException(
          file
              + " runs too far from time 0; shorten it, and count its times in "
              + Unit.TIME.symbol(sampling.domain())
              + " from the interface.");
    }
    return Wavelet.through(
        String.valueOf(file.getFileName()), amplitudes, start / interval, spacing / interval);
  }

  /** A lost sample would change the wavelet, so no line below the first row may be left out. */
  private void checkRows() {
    if (table.rows() == 0) {
      int numeric = lines.find((line, number) -> Numbers.parse(line).isPresent());
      if (numeric > 0) {
        throw notTwoNumbers(numeric);
      }
    } else {
      int first = table.line(0);
      table
          .strays()
          .filter(strays -> strays.line() > first)
          .ifPresent(
              strays -> {
                throw notTwoNumbers(strays.line());
              });
      List<String> header = lines.head(first - 1);
      if (header.stream()
              .skip(Math.max(0, first - 3))
              .filter(BARE_DIGITS.asMatchPredicate())
              .count()
          == 2) {
        throw notTwoNumbers(first - 1);
      }
      String above = first > 1 ? header.get(first - 2) : "";
      if (HAS_NUMBER.matcher(above).matches() && !KIND.isRemark().test(above)) {
        notes.tell(
            "line " + (first - 1) + " is taken as a heading; if it is the first sample, mend it.");
      }
    }
    if (table.rows() < FEWEST_ROWS) {
      throw new InputException(
          file
              + " holds no wavelet; give at least "
              + FEWEST_ROWS
              + " lines with a time and an amplitude.");
    }
  }

  private InputException notTwoNumbers(int line) {
    return new InputException(
        file
            + ", line "
            + line
            + ": this is not two numbers; give a time and an amplitude on each line.");
  }

  private IntStream numeric() {
    return IntStream.range(0, table.width()).filter(table::holdsNumbers);
  }

  private OptionalInt titled(Pattern title) {
    return numeric()
        .filter(column -> title.matcher(table.titles().get(column)).matches())
        .findFirst();
  }

  /** Without a title, the last evenly spaced column, as a count of the samples comes before it. */
  private int timeColumn() {
    return titled(TIME)
        .orElseGet(
            () ->
                numeric()
                    .filter(column -> firstUneven(column).isEmpty())
                    .limit(Math.max(1, numeric().count() - 1))
                    .reduce((earlier, later) -> later)
                    .orElseGet(() -> numeric().findFirst().orElse(0)));
  }

  private int amplitudeColumn(int time) {
    OptionalInt titled = titled(AMPLITUDE);
    if (titled.isPresent()) {
      return titled.getAsInt();
    }
    int[] others =
        numeric().filter(column -> column != time && firstUneven(column).isPresent()).toArray();
    if (others.length > 1) {
      notes.tell(
          "column "
              + (others[0] + 1)
              + " is taken as the amplitude; if it is not, give another the title Amplitude.");
    }
    return others.length > 0 ? others[0] : time == 0 ? 1 : 0;
  }

  private int[] sortedBy(int column) {
    return IntStream.range(0, table.rows())
        .boxed()
        .sorted(Comparator.comparingDouble(row -> table.number(row, column)))
        .mapToInt(row -> row)
        .toArray();
  }

  private OptionalInt firstUneven(int column) {
    int[] rows = sortedBy(column);
    IntToDoubleFunction gap =
        i -> table.number(rows[i], column) - table.number(rows[i - 1], column);
    double usual = gap.applyAsDouble(rows.length / 2);
    return IntStream.range(1, rows.length)
        .filter(i -> !(Math.abs(gap.applyAsDouble(i) - usual) < 2 * JITTER * usual))
        .map(i -> rows[i])
        .findFirst();
  }

  /** From the file's times to ms or m. */
  private double factorOf(String title, double step) {
    Optional<StatedUnit> unit = StatedUnit.in(title);
    String words = title.toLowerCase(Locale.ROOT);
    Domain domain =
        unit.map(StatedUnit::domain)
            .orElse(words.contains("depth") ? Domain.DEPTH : sampling.domain());
    if (domain != sampling.domain()) {
      throw notes.refusal(
          "its samples are given as "
              + Notes.quoted(title)
              + ", but the traces are in "
              + sampling.domain().name().toLowerCase(Locale.ROOT)
              + "; give a wavelet in that domain, or correct the title.");
    }
    if (unit.isEmpty() && domain == Domain.TIME && step < MOST_SECONDS_APART) {
      notes.tell(
          "its times are "
              + Numbers.brief(step)
              + " apart, and are taken as seconds; a title such as 'Time (s)' gives the unit.");
      return StatedUnit.S.factor();
    }
    return unit.map(StatedUnit::factor).orElse(1.0);
  }

  /** Petrel counts its column from the first sample, and gives that sample's time in the header. */
  private double startOf(double first, double spacing) {
    if (stated("SAMPLE-RATE").stream()
        .anyMatch(rate -> Math.abs(rate - spacing) > JITTER * spacing)) {
      throw notes.refusal(
          "its SAMPLE-RATE is not the "
              + Numbers.brief(spacing)
              + " between its times; correct one of them.");
    }
    double stated = stated("WAVELET-TFS").orElse(0);
    if (stated == 0 || Math.abs(first - stated) < JITTER * spacing) {
      return first;
    }
    if (first != 0) {
      throw notes.refusal(
          "its times start neither at 0 nor at its WAVELET-TFS; correct one of them.");
    }
    return stated;
  }

  private OptionalDouble stated(String key) {
    for (Table.Remark remark : table.remarks()) {
      Matcher entry = STATED.matcher(remark.text());
      if (entry.matches() && entry.group(1).equalsIgnoreCase(key)) {
        double value = NumberStyle.PLAIN.parse(entry.group(2));
        if (Double.isNaN(value)) {
          throw notes.refusal("its " + key + " is not a number; correct it.");
        }
        return OptionalDouble.of(value);
      }
    }
    return OptionalDouble.empty();
  }
}
