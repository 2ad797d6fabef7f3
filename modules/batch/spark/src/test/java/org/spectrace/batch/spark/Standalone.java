package org.spectrace.batch.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.spark.launcher.JavaModuleOptions;

/** A Spark master and two workers of one core each, on loopback, from the jars of this test. */
final class Standalone {
  private static final String LOOPBACK = "127.0.0.1";
  private static final Pattern ADDRESS = Pattern.compile("spark://127\\.0\\.0\\.1:\\d+(?=\\s)");

  private final Programs programs;
  private final Path home;
  private final String master;
  private final List<Programs.Program> workers = new ArrayList<>();

  /** The master's and workers' web pages cannot be turned off; they bind to SPARK_LOCAL_IP. */
  static Map<String, String> environment(Path home) {
    return Map.of(
        "SPARK_HOME",
        home.toString(),
        "SPARK_SCALA_VERSION",
        "2.13",
        "SPARK_LOCAL_IP",
        LOOPBACK,
        "SPARK_LOCAL_HOSTNAME",
        LOOPBACK,
        "SPARK_LOCAL_DIRS",
        home.resolve("local").toString());
  }

  Standalone(Programs programs, Path home) throws Exception {
    this.programs = programs;
    this.home = home;
    Path jars = Files.createDirectories(home.resolve("jars"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path jar = Path.of(entry);
      if (entry.endsWith(".jar") && !jar.endsWith("spectrace-spark.jar")) {
        Files.copy(jar, jars.resolve(jar.getFileName()));
      }
    }
    Programs.Program leader = daemon("master.Master");
    leader.await(() -> ADDRESS.matcher(leader.err()).find());
    master = ADDRESS.matcher(leader.err()).results().findFirst().orElseThrow().group();
    for (String name : List.of("one", "two")) {
      String folder = home.resolve(name).toString();
      workers.add(
          daemon(
              "worker.Worker", "--cores", "1", "--memory", "512m", "--work-dir", folder, master));
    }
  }

  /** The worker that started an executor. */
  Programs.Program workerOf(long executor) {
    long parent = ProcessHandle.of(executor).flatMap(ProcessHandle::parent).orElseThrow().pid();
    return workers.stream().filter(one -> one.process().pid() == parent).findFirst().orElseThrow();
  }

  /** Submits a job that starts once both workers are there. */
  Programs.Program submit(List<String> args) throws IOException {
    return submit(
        master,
        List.of(
            "spark.cores.max=2",
            "spark.scheduler.minRegisteredResourcesRatio=1",
            "spark.scheduler.maxRegisteredResourcesWaitingTime=200s",
            "spark.executor.memory=512m",
            "spark.executor.extraJavaOptions=-XX:+UseSerialGC"),
        args);
  }

  Programs.Program submit(String url, List<String> settings, List<String> args) throws IOException {
    List<String> command = java("SparkSubmit");
    command.addAll(List.of("--master", url, "--conf", "spark.ui.enabled=false"));
    settings.forEach(setting -> command.addAll(List.of("--conf", setting)));
    command.add(System.getProperty("spectrace.spark"));
    command.addAll(args);
    return programs.start(command);
  }

  private Programs.Program daemon(String name, String... args) throws IOException {
    List<String> command = java(name);
    command.addAll(List.of("--host", LOOPBACK, "--port", "0", "--webui-port", "0"));
    command.addAll(List.of(args));
    return programs.start(command);
  }

  /** With the options of Spark's own scripts, but for the Vector API. */
  private List<String> java(String mainClass) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Arrays.stream(JavaModuleOptions.defaultModuleOptionArray())
        .filter(option -> !option.contains("jdk.incubator.vector"))
        .forEach(command::add);
    command.addAll(List.of("-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-XX:-UsePerfData", "-Dspark.master.rest.enabled=false"));
    command.addAll(List.of("-cp", home.resolve("jars") + File.separator + "*"));
    command.add("org.apache.spark.deploy." + mainClass);
    return command;
  }
}
