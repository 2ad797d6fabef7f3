package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;

/** Runs any program in a scratch folder, which also holds the user directory. */
record Programs(Path folder, Map<String, String> environment) {
  /** The suite's build folder. */
  static final Path TARGET = Path.of(System.getProperty("spectrace.home")).getParent();

  /** The exit code, and both streams as one. */
  record Result(int exit, String text) {}

  Programs(Path folder) {
    this(folder, Map.of("SPECTRACE_USERDIR", folder.resolve("user").toString()));
  }

  Programs with(String variable, Object value) {
    Map<String, String> more = new HashMap<>(environment);
    more.put(variable, value.toString());
    return new Programs(folder, more);
  }

  Result run(Object... words) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(Stream.of(words).map(Object::toString).toList());
    builder.environment().putAll(environment);
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Result(process.waitFor(), text);
  }

  String succeed(Object... words) throws IOException, InterruptedException {
    Result result = run(words);
    assertThat(result.exit()).as(result.text()).isZero();
    return result.text();
  }

  /** A tool of the JDK that runs the tests. */
  static Path jdk(String tool) {
    return Path.of(System.getProperty("java.home"), "bin", tool);
  }

  /** The program's name, or skips the test. */
  static String installed(String program) {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
        program + " is not installed");
    return program;
  }

  /** What the build told the packager, such as its "version". */
  static String ofBuild(String key) throws IOException {
    Properties build = new Properties();
    try (InputStream in = Files.newInputStream(TARGET.resolve("packager.properties"))) {
      build.load(in);
    }
    return build.getProperty(key);
  }
}
