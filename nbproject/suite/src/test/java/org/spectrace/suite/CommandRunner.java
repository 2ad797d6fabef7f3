package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;

/** Runs the assembled application's command in a scratch folder. */
interface CommandRunner {
  /** Runs arguments that are quoted as in a shell. */
  Launcher.Result run(String arguments) throws IOException, InterruptedException;

  /** The standard output of a run that must succeed with nothing on standard error. */
  default String succeed(String arguments) throws IOException, InterruptedException {
    Launcher.Result result = run(arguments);
    assertThat(result.err()).isEmpty();
    assertThat(result.exit()).isZero();
    return result.out();
  }
}
