package org.spectrace.batch.spark;

import java.util.List;

/** The main class for spark-submit. Spark starts only once the command has passed its checks. */
public final class Driver {
  private Driver() {}

  /** Takes an installation's folder, and then the words of {@code spectrace run}. */
  public static void main(String[] args) {
    System.exit(run(List.of(args)));
  }

  private static int run(List<String> args) {
    if (args.size() < 2 || !args.get(1).equals("run")) {
      System.err.println(
          "After spectrace-spark.jar, give the folder of Spectrace and then 'run', as in '/shared/spectrace run cube.sgy -o out --recipe my.recipe'.");
      return 2;
    }
    try {
      Installation installation = Installation.at(args.get(0), System.err::println);
      return installation.lead(
          args.subList(1, args.size()), (job, done) -> Cluster.run(installation, job, done));
    } catch (IllegalArgumentException | IllegalStateException e) {
      System.err.println(e.getMessage());
      return e instanceof IllegalArgumentException ? 2 : 1;
    }
  }
}
