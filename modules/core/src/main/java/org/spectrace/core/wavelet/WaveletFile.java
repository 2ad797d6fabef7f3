package org.spectrace.core.wavelet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.spectrace.core.io.TextFile;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Limits;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;

/** Reads a wavelet from text: a time and an amplitude on each line, under any heading. */
final class WaveletFile {
  private static final long MOST_BYTES = 1_000_000;
  private static final int FEWEST_ROWS = 5;

  /** Times may be rounded by this share of their spacing. */
  private static final double JITTER = 0.05;

  private static final char MINUS_SIGN = 0x2212;
  private static final Pattern REMARK = Pattern.compile("(#|!|//).*|^EOD$");
  private static final Pattern NUMERIC = Pattern.compile("[-+]?[.,]?\\d[-+.,\\deE]*");

  /** A comma separates the columns only where nothing else does; otherwise it is a decimal one. */
  private static final Pattern SEPARATOR = Pattern.compile(",?[\\h;|]+,?");

  private record Row(int line, double time, double amplitude) {}

  private WaveletFile() {}

  static Wavelet read(Path file, Sampling sampling, Consumer<String> warnings) {
    List<Row> rows = rows(file, warnings);
    if (rows.size() < FEWEST_ROWS) {
      throw new InputException(
          file
              + " holds no wavelet; give at least "
              + FEWEST_ROWS
              + " lines of two numbers, a time and an amplitude, with no other column.");
    }
    rows.sort(Comparator.comparingDouble(Row::time));
    double start = rows.get(0).time();
    double end = rows.get(rows.size() - 1).time();
    double spacing = (end - start) / (rows.size() - 1);
    double usual = rows.get(rows.size() / 2).time() - rows.get(rows.size() / 2 - 1).time();
    for (int i = 1; i < rows.size(); i++) {
      if (!(Math.abs(rows.get(i).time() - rows.get(i - 1).time() - usual) < 2 * JITTER * usual)) {
        throw new InputException(
            file
                + ", line "
                + rows.get(i).line()
                + ": the times are not evenly spaced; give each once, in the first column.");
      }
    }
    double[] amplitudes = rows.stream().mapToDouble(Row::amplitude).toArray();
    if (Arrays.stream(amplitudes).allMatch(amplitude -> amplitude == 0)) {
      throw new InputException(file + " has only zeros for amplitudes; check its second column.");
    }
    double interval = sampling.interval();
    if (Math.max(-start, end) / interval > Limits.WINDOW_SAMPLES / 2.0) {
      throw new InputException(
          file
              + " runs too far from time 0; shorten it, and count its times in "
              + Unit.TIME.symbol(sampling.domain())
              + " from the interface.");
    }
    return Wavelet.through(
        String.valueOf(file.getFileName()), amplitudes, start / interval, spacing / interval);
  }

  private static List<Row> rows(Path file, Consumer<String> warnings) {
    List<Row> rows = new ArrayList<>();
    List<String> lines = TextFile.read(file, MOST_BYTES).lines().toList();
    for (int number = 1; number <= lines.size(); number++) {
      List<String> fields = fields(lines.get(number - 1));
      if (fields.isEmpty()
          || (rows.isEmpty() && !fields.stream().allMatch(NUMERIC.asMatchPredicate()))) {
        continue;
      }
      double[] values =
          fields.stream()
              .mapToDouble(field -> Numbers.parse(field.replace(',', '.')).orElse(Double.NaN))
              .toArray();
      if (values.length != 2 || Double.isNaN(values[0] + values[1])) {
        throw new InputException(
            file
                + ", line "
                + number
                + ": this is not two numbers; give a time and an amplitude on each line.");
      }
      if (rows.isEmpty()
          && number > 1
          && fields(lines.get(number - 2)).stream().anyMatch(NUMERIC.asMatchPredicate())) {
        warnings.accept(
            file
                + ", line "
                + (number - 1)
                + " is taken as a heading; if it is the first sample, mend it.");
      }
      rows.add(new Row(number, values[0], values[1]));
    }
    return rows;
  }

  private static List<String> fields(String line) {
    String text = REMARK.matcher(line.strip()).replaceFirst("").replace(MINUS_SIGN, '-');
    text = text.replace('"', ' ').replaceAll("^[\\h,;]+|[\\h,;\\x1A]+$", "");
    return (SEPARATOR.matcher(text).find()
            ? SEPARATOR.splitAsStream(text)
            : Arrays.stream(text.split(",", -1)))
        .filter(field -> !field.isEmpty())
        .toList();
  }
}
