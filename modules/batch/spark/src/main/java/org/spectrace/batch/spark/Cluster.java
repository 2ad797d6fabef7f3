package org.spectrace.batch.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/** Runs a job's pieces as Spark tasks. */
final class Cluster {
  private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";

  private Cluster() {}

  /** Gives the warnings. Spark has stopped by then, and its executors are told to. */
  static List<String> run(Installation installation, Map<String, String> job, IntConsumer done) {
    int pieces = Integer.parseInt(Objects.requireNonNull(job.get("pieces")));
    List<Task.Result> results;
    try (JavaSparkContext spark = new JavaSparkContext(settingsFor(installation))) {
      spark.sc().addSparkListener(new Counter(done));
      results =
          spark
              .parallelize(IntStream.range(0, pieces).boxed().toList(), pieces)
              .map(new Task(installation.identity(), job))
              .collect();
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw explained(e);
    }
    List<String> warnings = new ArrayList<>();
    results.forEach(result -> warnings.addAll(result.warnings()));
    int[] widths = results.stream().mapToInt(Task.Result::vectorBits).distinct().sorted().toArray();
    if (widths.length > 1) {
      warnings.add(
          "The workers' vectors differ in width, so the last digits depend on which one computed a trace; for repeatable bytes add -XX:MaxVectorSize="
              + widths[0] / Byte.SIZE
              + " to "
              + EXECUTOR_OPTIONS
              + ".");
    }
    return warnings;
  }

  /** The user's own options come last, and so win. */
  private static SparkConf settingsFor(Installation installation) {
    SparkConf settings = new SparkConf();
    List<String> options = new ArrayList<>(installation.compilerOptions());
    options.add(Task.VECTOR_OPTION);
    options.add(settings.get(EXECUTOR_OPTIONS, ""));
    return settings
        .set(EXECUTOR_OPTIONS, String.join(" ", options).strip())
        .setIfMissing("spark.log.level", "WARN");
  }

  private static RuntimeException explained(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Task.Fault fault) {
        return fault.badInput()
            ? new IllegalArgumentException(fault.getMessage(), failure)
            : new IllegalStateException(fault.getMessage(), failure);
      }
    }
    String reason = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    return new IllegalStateException(
        "Spark could not finish the run (" + reason + "); see its log and the executors'.",
        failure);
  }

  /** Counts the pieces that are done. One may be done twice. */
  private static final class Counter extends SparkListener {
    private final Set<Integer> finished = ConcurrentHashMap.newKeySet();
    private final IntConsumer done;

    Counter(IntConsumer done) {
      this.done = done;
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      if (end.taskInfo().successful() && finished.add(end.taskInfo().index())) {
        done.accept(finished.size());
      }
    }
  }
}
