package org.spectrace.boot.modules;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The module system's record of one module in a cluster. A user's file overrides the application's,
 * and an empty one whose name ends in {@code _hidden} masks it.
 *
 * @param jar the module's jar, relative to a cluster
 * @param setAside whether the platform passes over the module. One that cannot be loaded would be
 *     disabled for good, or stop the platform from following any change. So it is written as
 *     disabled with a jar that does not exist, whose name keeps the truth.
 */
record StatusFile(String jar, boolean switchedOn, boolean setAside) {
  static final String FOLDER = "config/Modules";
  static final String MASK = "_hidden";

  private static final Pattern PARAMETER =
      Pattern.compile("<param\\s+name=\"(\\w+)\"\\s*>\\s*([^<]*?)\\s*</param>");

  private static final Pattern ASIDE = Pattern.compile("(.*)\\.aside-(true|false)");

  StatusFile(String jar, boolean switchedOn) {
    this(jar, switchedOn, false);
  }

  static String pathOf(String codeName) {
    return FOLDER + "/" + codeName.replace('.', '-') + ".xml";
  }

  static String codeNameOf(Path file) {
    return file.getFileName().toString().replaceFirst("\\.xml$", "").replace('-', '.');
  }

  // The files are machine-written and flat; an XML parser would cost more than the rest of the
  // start.
  static StatusFile read(Path file) throws IOException {
    Map<String, String> values = new HashMap<>();
    Matcher matcher =
        PARAMETER.matcher(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
    while (matcher.find()) {
      values.put(matcher.group(1), matcher.group(2));
    }
    String jar = values.get("jar");
    if (jar == null) {
      throw new IOException(file.getFileName() + " is damaged");
    }
    Matcher aside = ASIDE.matcher(jar);
    if (aside.matches()) {
      return new StatusFile(aside.group(1), Boolean.parseBoolean(aside.group(2)), true);
    }
    return new StatusFile(
        jar,
        "true".equals(values.get("enabled"))
            || "true".equals(values.get("autoload"))
            || "true".equals(values.get("eager")));
  }

  /** Laid out exactly as the platform does it, which then needs no XML parser either. */
  String text(String codeName) {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <!DOCTYPE module PUBLIC "-//NetBeans//DTD Module Status 1.0//EN"
                                "http://www.netbeans.org/dtds/module-status-1_0.dtd">
        <module name="%s">
            <param name="autoload">false</param>
            <param name="eager">false</param>
            <param name="enabled">%s</param>
            <param name="jar">%s</param>
            <param name="reloadable">false</param>
        </module>
        """
        .formatted(
            codeName, switchedOn && !setAside, setAside ? jar + ".aside-" + switchedOn : jar);
  }
}
