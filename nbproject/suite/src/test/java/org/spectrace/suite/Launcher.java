package org.spectrace.suite;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.spectrace.core.engine.ShellWords;

/** Runs the assembled application's command in a scratch folder, as a user would. */
record Launcher(Path folder, Map<String, String> environment, Path script, JavaOptions java)
    implements CommandRunner {
  /** What a command printed, and its exit code. */
  record Result(int exit, String out, String err) {}

  Launcher(Path folder) {
    this(folder, Map.of());
  }

  Launcher(Path folder, Map<String, String> environment) {
    this(folder, environment, Path.of(System.getProperty("spectrace.launcher")));
  }

  Launcher(Path folder, Map<String, String> environment, Path script) {
    this(folder, environment, script, JavaOptions.BRIEF);
  }

  Launcher asShipped() {
    return new Launcher(folder, environment, script, JavaOptions.SHIPPED);
  }

  @Override
  public Result run(String arguments) throws IOException, InterruptedException {
    Path err = Files.createTempFile("spectrace", ".err");
    try {
      Process process = builder(arguments).redirectError(err.toFile()).start();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Result(process.waitFor(), out, Files.readString(err));
    } finally {
      Files.delete(err);
    }
  }

  ProcessBuilder builder(String arguments) {
    List<String> command = new ArrayList<>(ShellWords.split(arguments));
    command.add(0, script.toString());
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder
        .environment()
        .put(
            "SPECTRACE_USERDIR",
            Path.of(System.getProperty("spectrace.home")).resolveSibling("test-user").toString());
    builder.environment().putAll(environment);
    java.addTo(builder.environment());
    return builder;
  }

  /** A path as one quoted argument. */
  static String quoted(Path path) {
    return ShellWords.join(List.of(path.toAbsolutePath().toString()));
  }
}
