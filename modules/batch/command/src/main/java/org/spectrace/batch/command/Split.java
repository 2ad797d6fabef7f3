package org.spectrace.batch.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;

/**
 * The two ends of a run that is split among machines, for the program that carries a job between
 * them. That program is in another class loader, so only Java's own types pass. Either side tells
 * the other of a failure by a sentence: in an {@link IllegalArgumentException} for bad input, and
 * otherwise in an {@link IllegalStateException}.
 */
public final class Split {
  /** A worker opens and plans once, for all its pieces. */
  private static final Map<Map<String, String>, SplitJob.Planned> PLANNED = new HashMap<>();

  private Split() {}

  /**
   * Runs a command line that starts with {@code run}, and gives its exit code.
   *
   * @param workers takes a job, whose entry {@code pieces} is their count, and has {@link #work}
   *     done for each piece; it reports how many are done, and gives the warnings
   */
  public static int lead(
      List<String> args, BiFunction<Map<String, String>, IntConsumer, List<String>> workers) {
    return new Command(List.of(new SplitVerb(workers)), List::of).execute(args);
  }

  /**
   * Computes and writes one piece of a job, and gives the warnings so far.
   *
   * @param cores how many threads compute, unless the job says
   * @param scratch a folder of this machine
   */
  public static List<String> work(
      Map<String, String> job, int piece, int cores, Path scratch, BooleanSupplier cancelled) {
    Progress progress =
        new Progress() {
          @Override
          public void report(long done, long total) {}

          @Override
          public boolean cancelled() {
            return cancelled.getAsBoolean();
          }
        };
    try {
      SplitJob split = new SplitJob(job);
      SplitJob.Planned planned;
      synchronized (PLANNED) {
        planned = PLANNED.computeIfAbsent(job, same -> split.plan(progress));
      }
      Execution execution = new Execution(split.threads().orElse(cores), progress);
      split.pieces().write(piece, planned.analysis(), planned.request(), scratch, execution);
      return Outputs.warningsOf(planned.analysis());
    } catch (InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    } catch (IOException e) {
      throw new IllegalStateException(
          "A worker could not write (" + e + "); check the free space on it and at the output.", e);
    } catch (RuntimeException | LinkageError e) {
      throw new IllegalStateException(Command.sentenceFor(e), e);
    }
  }
}
