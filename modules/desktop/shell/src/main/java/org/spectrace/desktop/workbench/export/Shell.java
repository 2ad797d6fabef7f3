package org.spectrace.desktop.workbench.export;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.spectrace.core.engine.ShellWords;

/** A shell that a copied command is quoted for. */
enum Shell {
  POSIX,
  CMD,
  POWERSHELL;

  private static final Pattern PLAIN_ON_WINDOWS = Pattern.compile("[\\p{L}\\p{N}_.:=/\\\\+-]+");

  /** What cmd acts on. It also reads what PowerShell passes to the launcher, a batch file. */
  private static final Pattern SPECIAL_IN_CMD = Pattern.compile("[&|<>^%\"]|\\\\$");

  /** What PowerShell acts on between double quotes. It takes curly quotes for straight ones. */
  private static final Pattern SPECIAL_IN_POWERSHELL = Pattern.compile("[$`\u201C-\u201E]");

  /** The one that the property {@code spectrace.shell} names, or else the system's own. */
  static Shell ofUser() {
    return of(System.getProperty("spectrace.shell", ""), System.getProperty("os.name", ""));
  }

  static Shell of(String named, String system) {
    return switch (named.strip().toLowerCase(Locale.ROOT)) {
      case "posix" -> POSIX;
      case "cmd" -> CMD;
      case "powershell" -> POWERSHELL;
      default -> system.startsWith("Windows") ? POWERSHELL : POSIX;
    };
  }

  /** One line that runs the commands in turn, and stops at the first that fails. */
  String line(List<List<String>> commands) {
    String first = join(commands.get(0));
    if (commands.size() == 1) {
      return first;
    }
    String rest = line(commands.subList(1, commands.size()));
    // The PowerShell that comes with Windows, 5.1, has no &&.
    return this == POWERSHELL ? first + "; if ($?) { " + rest + " }" : first + " && " + rest;
  }

  private String join(List<String> words) {
    return this == POSIX
        ? ShellWords.join(words)
        : words.stream().map(this::quotedOnWindows).collect(Collectors.joining(" "));
  }

  /** Double quotes where they serve, since both shells of Windows read them alike. */
  private String quotedOnWindows(String word) {
    if (this == POWERSHELL && SPECIAL_IN_CMD.matcher(word).find()) {
      return literal(quotedForCmd(word));
    }
    if (this == POWERSHELL && SPECIAL_IN_POWERSHELL.matcher(word).find()) {
      return literal(word);
    }
    return PLAIN_ON_WINDOWS.matcher(word).matches() ? word : quotedForCmd(word);
  }

  /** A percent sign can be escaped only outside quotes. Backslashes before a quote are doubled. */
  private static String quotedForCmd(String word) {
    String inside =
        word.replaceAll("(\\\\+)(?=[\"%]|$)", "$1$1").replace("\"", "\"\"").replace("%", "\"^%\"");
    return ("\"" + inside + "\"").replace("%\"\"^", "%^");
  }

  private static String literal(String word) {
    return "'" + word.replaceAll("['\u2018-\u201B]", "$0$0") + "'";
  }
}
