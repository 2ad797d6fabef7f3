package org.spectrace.batch.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.verb.CommandVerb;
import org.spectrace.core.verb.Invocation;
import org.spectrace.core.verb.Usage;

class ModuleVerbTest {
  private static final Parameter<Double> GAIN =
      Parameter.decimal("gain", "Gain", 0, 10).byDefault(1.0).help("Up to 1000%.");
  private static final Usage.Text NAMES = new Usage.Text("names", "A,B", "Some names.");

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private static final class Echo implements CommandVerb {
    @Override
    public Usage usage() {
      return Usage.of("echo", "Repeat the arguments.", "FIRST SECOND [options]")
          .withInput("FIRST", "A file.")
          .withInput("SECOND", "Another.")
          .withOutput("OUT.csv", "The file to write.")
          .withText(NAMES)
          .withParameters(List.of(GAIN))
          .withJson();
    }

    @Override
    public void run(Invocation call) {
      double gain = call.values(List.of(GAIN)).get(GAIN);
      if (call.json()) {
        call.printJson(Map.of("gains", List.of(gain, Double.NaN)));
      } else {
        call.print(call.input(1) + " " + call.output().orElseThrow() + " " + call.overwrite());
        call.warn(call.text(NAMES).stream().toList());
      }
    }
  }

  private int run(String... words) {
    Terminal terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), false);
    return new Command(List.of(), () -> List.of(new ModuleVerb(new Echo())), terminal)
        .execute(List.of(words));
  }

  @Test
  void theVerbGetsItsArguments() {
    assertThat(run("echo", "a", "b", "-o", "c", "--overwrite", "--names", "x,y")).isZero();
    assertThat(out.toString().strip()).isEqualTo("b c true");
    assertThat(err.toString().strip()).isEqualTo("Warning: x,y");
  }

  @Test
  void jsonHasNullForWhatIsUnknown() {
    assertThat(run("echo", "a", "b", "--gain", "2.5", "--json")).isZero();
    assertThat(out.toString()).isEqualToIgnoringWhitespace("{\"gains\":[2.5,null]}");
  }

  @Test
  void badArgumentsGiveOneSentenceAndExitCodeTwo() {
    assertThat(run("echo", "a")).isEqualTo(2);
    assertThat(run("echo", "a", "b", "--gain", "11")).isEqualTo(2);
    assertThat(run("other")).isEqualTo(2);
    assertThat(err.toString().lines())
        .containsExactly(
            "No SECOND was given; see 'spectrace echo --help'.",
            "--gain takes a number from 0 to 10, not '11'.",
            "'other' is neither a command nor an existing file; see 'spectrace --help'.");
  }

  @Test
  void helpAndCompletionComeFromTheUsage() {
    run("help");
    run("help", "echo");
    run("--complete", "ec");
    run("--complete", "echo", "--na");
    assertThat(out.toString())
        .containsSubsequence(
            "Repeat the arguments.",
            "spectrace echo FIRST SECOND",
            "Up to 1000%.",
            "echo\tRepeat",
            "--names\tSome names.");
  }
}
