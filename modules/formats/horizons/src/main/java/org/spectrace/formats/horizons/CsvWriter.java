package org.spectrace.formats.horizons;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.openide.util.lookup.ServiceProvider;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.io.HorizonWriter;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.step.Output;

/**
 * A row for each pick: {@code inline,crossline,x,y,z}, then each output, blank where it has none.
 */
@ServiceProvider(service = HorizonWriter.class, position = 100)
public final class CsvWriter implements HorizonWriter {
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z][\\w.-]*");

  /** Finer than any pick, and coarse enough to hide the rounding of a sum. */
  private static final int DIGITS = 13;

  @Override
  public String title() {
    return "CSV";
  }

  @Override
  public String extension() {
    return "csv";
  }

  @Override
  public boolean takesSeveralOutputs() {
    return true;
  }

  @Override
  public void write(HorizonMap map, Path file) throws IOException {
    Horizon horizon = map.horizon();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("inline,crossline,x,y,z");
      for (Output output : map.outputs()) {
        out.write("," + cell(output.name()));
      }
      out.write('\n');
      StringBuilder row = new StringBuilder();
      for (int trace : horizon.picked().toArray()) {
        row.setLength(0);
        appendRow(map, trace, row);
        out.append(row);
      }
    }
  }

  private static void appendRow(HorizonMap map, int trace, StringBuilder row) {
    Geometry geometry = map.horizon().geometry();
    row.append(geometry.inline(trace)).append(',').append(geometry.crossline(trace));
    row.append(',').append(Numbers.rounded(geometry.positions().x(trace), DIGITS));
    row.append(',').append(Numbers.rounded(geometry.positions().y(trace), DIGITS));
    row.append(',').append(Numbers.rounded(map.horizon().time(trace), DIGITS));
    for (int output = 0; output < map.outputs().size(); output++) {
      float value = map.value(output, trace);
      row.append(',');
      if (Float.isFinite(value)) {
        row.append(value);
      }
    }
    row.append('\n');
  }

  /** A spreadsheet takes a cell that starts with an apostrophe as text, never as a formula. */
  private static String cell(String text) {
    if (PLAIN.matcher(text).matches()) {
      return text;
    }
    boolean harmless = !text.isEmpty() && Character.isLetterOrDigit(text.charAt(0));
    return (harmless ? "\"" : "\"'")
        + text.replace("\"", "\"\"").replaceAll("\\p{Cntrl}", " ")
        + "\"";
  }
}
