package org.spectrace.desktop.workbench.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The expected lines follow "cmd /?", PowerShell's about_Quoting_Rules and about_Parsing. */
class ShellTest {
  private static String quoted(Shell shell, String word) {
    return shell.line(List.of(List.of(word)));
  }

  @Test
  void followsTheSystemUnlessTheUserNamesOne() {
    assertThat(Shell.of("", "Linux")).isEqualTo(Shell.POSIX);
    assertThat(Shell.of("", "Mac OS X")).isEqualTo(Shell.POSIX);
    assertThat(Shell.of("", "Windows 11")).isEqualTo(Shell.POWERSHELL);
    assertThat(Shell.of("CMD", "Windows 11")).isEqualTo(Shell.CMD);
    assertThat(Shell.of("posix", "Windows 11")).isEqualTo(Shell.POSIX);
  }

  @Test
  void anOrdinaryLineServesBothShellsOfWindows() {
    List<String> run =
        List.of("spectrace", "run", "C:\\My Data (2)\\O'Neil.sgy", "-o", "D:\\out", "20,35");
    for (Shell shell : List.of(Shell.CMD, Shell.POWERSHELL)) {
      assertThat(shell.line(List.of(run)))
          .isEqualTo("spectrace run \"C:\\My Data (2)\\O'Neil.sgy\" -o D:\\out \"20,35\"");
    }
  }

  @Test
  void cmdExpandsNothing() {
    assertThat(quoted(Shell.CMD, "R&D.sgy")).isEqualTo("\"R&D.sgy\"");
    assertThat(quoted(Shell.CMD, "a%OS%b")).isEqualTo("\"a\"^%\"OS\"^%\"b\"");
    assertThat(quoted(Shell.CMD, "C:\\a b\\")).isEqualTo("\"C:\\a b\\\\\"");
    assertThat(quoted(Shell.CMD, "5\" bed")).isEqualTo("\"5\"\" bed\"");
  }

  @Test
  void powerShellExpandsNothingAndNorDoesTheLauncher() {
    assertThat(quoted(Shell.POWERSHELL, "\\\\host\\d$\\O'Neil"))
        .isEqualTo("'\\\\host\\d$\\O''Neil'");
    assertThat(quoted(Shell.POWERSHELL, "R&D.sgy")).isEqualTo("'\"R&D.sgy\"'");
  }

  @Test
  void aLaterCommandRunsOnlyIfTheEarlierSucceeded() {
    List<List<String>> commands = List.of(List.of("a", "x y"), List.of("b"), List.of("c"));
    assertThat(Shell.POSIX.line(commands)).isEqualTo("a 'x y' && b && c");
    assertThat(Shell.CMD.line(commands)).isEqualTo("a \"x y\" && b && c");
    assertThat(Shell.POWERSHELL.line(commands))
        .isEqualTo("a \"x y\"; if ($?) { b; if ($?) { c } }");
  }
}
