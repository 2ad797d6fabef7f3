package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(value = OS.LINUX, disabledReason = "Other systems always have a display")
class NoDisplayIT {
  @TempDir private Path folder;

  @Test
  void saysSoAndGivesTheCommandThatDoesTheSame() throws Exception {
    assertThat(refusal("exec \"$0\" \"Bob's line.sgy\""))
        .startsWith("There is no display,")
        .endsWith(" run 'Bob'\\''s line.sgy' -o out stft peak-frequency\n");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void treatsADisplayThatCannotBeReachedAlike() throws Exception {
    assertThat(refusal("DISPLAY=unreachable exec \"$0\" line.sgy"))
        .startsWith("There is no display that answers at DISPLAY=unreachable,")
        .endsWith(" run line.sgy -o out stft peak-frequency\n");
  }

  @Test
  void keepsOtherAlphabetsInTheCLocale() throws Exception {
    assertThat(refusal("LC_ALL=C exec \"$0\" \"$(printf '\\316\\261.sgy')\"")).contains("α.sgy");
  }

  @Test
  void letsTheUsersJavaOptionsWin() throws Exception {
    String options = "-XX:+UseParallelGC -Dspectrace.welcome.chain=other";
    assertThat(refusal("SPECTRACE_JAVA_OPTS='" + options + "' exec \"$0\" line.sgy"))
        .endsWith(" -o out other\n");
  }

  /** Runs a shell command in which {@code $0} is the launcher, and returns all that it prints. */
  private String refusal(String command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", command, System.getProperty("spectrace.launcher"))
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().remove("DISPLAY");
    builder.environment().put("SPECTRACE_USERDIR", folder.resolve("user").toString());
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isEqualTo(2);
    return output;
  }
}
