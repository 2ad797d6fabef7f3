package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped scripts, in the shells that they are for. */
class CompletionIT {
  private static final Path HOME = Path.of(System.getProperty("spectrace.home"));
  private static final String BASH =
      """
      source "$1/completion/spectrace.bash"
      COMP_WORDS=("$1/bin/spectrace" "${@:2}")
      COMP_CWORD=$(($# - 1))
      _spectrace "${COMP_WORDS[0]}" "${COMP_WORDS[COMP_CWORD]}"
      echo "${COMPREPLY[*]}"
      """;

  /** Types a line with tabs in a terminal, and prints what the line has become. */
  private static final String ZSH =
      """
      zmodload zsh/zpty
      export app=$1 TERM=dumb PATH=$1/bin:$PATH
      zpty shell zsh -f
      zpty -w shell 'fpath+=("$app/completion"); autoload compinit; compinit -u -D'
      zpty -w shell 'show() { print -r -- $BUFFER >line; exit }; zle -N show; bindkey "^T" show'
      zpty -w shell 'print REA"DY"'
      zpty -r shell seen '*READY*'
      zpty -w -n shell "$2"$'\\C-T'
      zpty -r shell >/dev/null
      cat line
      """;

  @TempDir Path folder;

  @Test
  void bashOffersWhatFitsThePlace() throws Exception {
    assertThat(bash("r")).containsExactly("run", "render");
    assertThat(bash("run", "")).as("left to the shell's file names").isEmpty();
    assertThat(bash("run", "in.sgy", "-o", "")).isEmpty();
    assertThat(bash("run", "in.sgy", "-o", "out", "stft", "peak-"))
        .containsExactly("peak-amplitude", "peak-frequency");
    assertThat(bash("run", "in.sgy", "-o", "atrous", "stft", "--"))
        .contains("--window", "--output")
        .doesNotContain("--wavelet");
    assertThat(bash("run", "in.sgy", "atrous", "--wavelet", "=")).contains("db2");
    assertThat(bash("modules", "disable", "q-")).containsExactly("q-factor");
    assertThat(bash("track", "in.sgy", "")).contains("pca").doesNotContain("stft");
  }

  @Test
  void aDisabledStepIsNotOffered() throws Exception {
    String status = "config/Modules/org-spectrace-attributes-peakamplitude.xml";
    Path own = folder.resolve("user").resolve(status);
    Files.createDirectories(own.getParent());
    Files.writeString(
        own, Files.readString(HOME.resolve("spectrace/" + status)).replace("true", "false"));
    assertThat(bash("help", "peak-")).containsExactly("peak-frequency");
  }

  @Test
  void zshCompletesALine() throws Exception {
    Files.createFile(folder.resolve("line one.sgy"));
    String typed = "spectrace ru\tli\tatro\t--wavelet=db20\tstf\t--wind\t";
    assertThat(
            new Programs(folder)
                .succeed(
                    "timeout", "120", Programs.installed("zsh"), "-fc", ZSH, "zsh", HOME, typed))
        .startsWith("spectrace run line\\ one.sgy atrous --wavelet=db20 stft --window");
  }

  private List<String> bash(String... words) throws Exception {
    List<Object> command = new ArrayList<>(List.of("bash", "-c", BASH, "bash", HOME));
    command.addAll(List.of(words));
    String offered = new Programs(folder).succeed(command.toArray()).strip();
    return offered.isEmpty() ? List.of() : List.of(offered.split(" "));
  }
}
