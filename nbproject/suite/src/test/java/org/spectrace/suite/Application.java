package org.spectrace.suite;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.spectrace.core.engine.ShellWords;

/** The assembled application's command in a class loader of its own, which costs no new JVM. */
final class Application implements AutoCloseable {
  private static final String VECTOR = "spectrace.vector";
  private static final Path HOME = Path.of(System.getProperty("spectrace.home"));

  private final URLClassLoader loader;

  /** With every module but those of the given code names. */
  Application(String... leftOut) throws IOException {
    List<URL> jars = new ArrayList<>();
    jars.add(HOME.resolve("platform/lib/org-openide-util-lookup.jar").toUri().toURL());
    jars.add(HOME.resolve("lib/spectrace-boot.jar").toUri().toURL());
    List<Path> unwanted = Stream.of(leftOut).map(Application::jarOf).toList();
    try (Stream<Path> files = Files.list(HOME.resolve("spectrace/modules"))) {
      for (Path file : files.sorted().toList()) {
        if (Files.isRegularFile(file) && !unwanted.contains(file)) {
          jars.add(file.toUri().toURL());
        }
      }
    }
    loader = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  static Path jarOf(String module) {
    return HOME.resolve("spectrace/modules/" + module.replace('.', '-') + ".jar");
  }

  /** Runs arguments that are quoted as in a shell. */
  Launcher.Result run(String arguments) throws ReflectiveOperationException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream usualOut = System.out;
    PrintStream usualErr = System.err;
    ClassLoader usualLoader = Thread.currentThread().getContextClassLoader();
    String usualEncoding = System.setProperty("native.encoding", "UTF-8");
    // The Vector API is very slow until it is compiled, which each new loader would wait for.
    String usualVector = System.getProperty(VECTOR, "true");
    System.setProperty(VECTOR, "false");
    try {
      System.setOut(new PrintStream(out));
      System.setErr(new PrintStream(err));
      Thread.currentThread().setContextClassLoader(loader);
      Object exit =
          loader
              .loadClass("org.spectrace.batch.command.Command")
              .getMethod("run", String[].class)
              .invoke(null, (Object) ShellWords.split(arguments).toArray(String[]::new));
      return new Launcher.Result(
          (int) exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    } finally {
      System.setOut(usualOut);
      System.setErr(usualErr);
      System.setProperty(VECTOR, usualVector);
      System.setProperty("native.encoding", usualEncoding);
      Thread.currentThread().setContextClassLoader(usualLoader);
    }
  }

  /** The code name of each step's module, by the step's id. */
  Map<String, String> modulesByStep() throws ReflectiveOperationException {
    Map<String, String> modules = new LinkedHashMap<>();
    for (JsonElement entry : JsonParser.parseString(run("list --json").out()).getAsJsonArray()) {
      JsonObject step = entry.getAsJsonObject();
      modules.put(step.get("id").getAsString(), step.get("module").getAsString());
    }
    return modules;
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }
}
