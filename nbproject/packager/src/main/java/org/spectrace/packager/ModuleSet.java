package org.spectrace.packager;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A set file as it was written: its format, its settings and the modules that it names. */
record ModuleSet(Path file, List<Entry> modules, Map<String, Entry> settings) {
  static final String WELCOME = "welcome";
  static final String UPDATE_CENTRE = "update-centre";

  private static final String HEADER = "spectrace-set 1";
  private static final Pattern FORMAT = Pattern.compile("(?i)spectrace-set\\s+(\\d+)");
  // A key has two letters or more, so that C:\ starts a path.
  private static final Pattern SETTING = Pattern.compile("([\\w-]{2,})\\s*[:=]\\s*(.*)");

  /** A name or a value, and where it stands. */
  record Entry(String text, Path file, int line) {
    Refusal refusal(String reason) {
      return new Refusal(file + ", line " + line + ": " + reason);
    }
  }

  static ModuleSet read(Path file) throws IOException {
    List<Entry> lines = linesOf(file);
    requireFormat(file, lines);
    List<Entry> modules = new ArrayList<>();
    Map<String, Entry> settings = new HashMap<>();
    for (Entry line : lines.subList(1, lines.size())) {
      Matcher setting = SETTING.matcher(line.text());
      if (setting.matches()) {
        String key = setting.group(1).toLowerCase(Locale.ROOT).replace("center", "centre");
        if (!List.of(WELCOME, UPDATE_CENTRE).contains(key)) {
          throw line.refusal(
              "'" + setting.group(1) + "' is not a setting; use welcome or update-centre.");
        } else if (settings.put(key, new Entry(setting.group(2), file, line.line())) != null) {
          throw line.refusal(key + " is given twice; keep one.");
        }
      } else if (isFile(line.text())) {
        modules.add(line);
      } else {
        Pattern.compile("[^\\s,;]+")
            .matcher(line.text())
            .results()
            .forEach(word -> modules.add(new Entry(word.group(), file, line.line())));
      }
    }
    if (modules.isEmpty()) {
      throw new Refusal(file + " names no module; list them, or write * for all.");
    }
    return new ModuleSet(file, modules, settings);
  }

  static boolean isFile(String entry) {
    return entry.toLowerCase(Locale.ROOT).endsWith(".nbm");
  }

  /** The file's name without its ending, fit to be part of a folder's name. */
  String name() {
    return file.getFileName()
        .toString()
        .replaceFirst("(?<=.)\\.[^.]*$", "")
        .replaceAll("[^\\w-]+", "-");
  }

  Optional<Entry> setting(String key) {
    return Optional.ofNullable(settings.get(key));
  }

  private static void requireFormat(Path file, List<Entry> lines) {
    Matcher format = FORMAT.matcher(lines.isEmpty() ? "" : lines.get(0).text());
    if (!format.matches()) {
      throw new Refusal(file + " is not a module set; its first line must be '" + HEADER + "'.");
    } else if (!format.group(1).equals("1")) {
      throw lines
          .get(0)
          .refusal("this Spectrace reads format 1, not " + format.group(1) + "; use a later one.");
    }
  }

  /** The lines that say something, without their comments. */
  private static List<Entry> linesOf(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe;
    String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    List<Entry> lines = new ArrayList<>();
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      String said = line.replaceAll("[\\h\\p{Cf}\\x1a]", " ").replaceFirst("(^| )#.*", "").strip();
      if (!said.isEmpty()) {
        lines.add(new Entry(said, file, number));
      }
    }
    return lines;
  }
}
