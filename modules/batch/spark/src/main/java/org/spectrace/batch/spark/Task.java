package org.spectrace.batch.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;

/** What an executor does with the number of a piece. */
record Task(Installation.Identity installation, Map<String, String> job)
    implements Function<Integer, Task.Result> {
  private static final String VECTOR_MODULE = "jdk.incubator.vector";
  static final String VECTOR_OPTION = "--add-modules=" + VECTOR_MODULE;

  /** All that goes back to the driver. */
  record Result(List<String> warnings, int vectorBits) implements Serializable {}

  /** A sentence for the user. It has no cause, as Spark could not load the modules' classes. */
  static final class Fault extends RuntimeException {
    private final boolean badInput;

    Fault(String sentence, boolean badInput) {
      super(sentence, null, false, false);
      this.badInput = badInput;
    }

    boolean badInput() {
      return badInput;
    }
  }

  @Override
  public Result call(Integer piece) {
    TaskContext context = TaskContext.get();
    try {
      int vectorBits = vectorBits();
      Path scratch = Path.of(SparkFiles.getRootDirectory());
      return new Result(
          Installation.sameAs(installation)
              .work(job, piece, context.cpus(), scratch, context::isInterrupted),
          vectorBits);
    } catch (IllegalArgumentException e) {
      throw new Fault(String.valueOf(e.getMessage()), true);
    } catch (IllegalStateException e) {
      if (!context.isInterrupted()) {
        // For the executor's own log.
        e.printStackTrace(System.err);
      }
      throw new Fault(String.valueOf(e.getMessage()), false);
    } catch (OutOfMemoryError e) {
      throw new Fault(
          "A worker ran out of memory; raise --executor-memory, or lower --executor-cores.", false);
    }
  }

  /** By reflection, since the compiler warns of any class that names the module. */
  private static int vectorBits() {
    try {
      Object species =
          Class.forName(VECTOR_MODULE + ".FloatVector").getField("SPECIES_PREFERRED").get(null);
      return (int)
          Class.forName(VECTOR_MODULE + ".VectorSpecies")
              .getMethod("vectorBitSize")
              .invoke(species);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "A worker's Java lacks the Vector API, so it would be slow and round differently; use a full Java runtime, and with a local master add --driver-java-options "
              + VECTOR_OPTION
              + ".",
          e);
    }
  }
}
