package org.spectrace.batch.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code run} with the computing left to other machines. See {@link Split}. */
final class SplitVerb implements Verb {
  /** Enough tasks to keep hundreds of cores busy to the end. */
  private static final int USUAL_TASKS = 2048;

  /** Below this, a task's start and its overlap with the next cost too much. */
  private static final int FEWEST_TRACES = 1024;

  private static final Parameter<Integer> TASK_TRACES =
      Parameter.whole("task-traces", "Traces in a task", 1, 1_000_000_000)
          .help(
              "About how many traces a task computes; without it, 1/"
                  + USUAL_TASKS
                  + " of them, and at least "
                  + FEWEST_TRACES
                  + ".");

  /** A failure elsewhere, with a sentence for the user. */
  static final class WorkersFailed extends RuntimeException {
    WorkersFailed(IllegalStateException cause) {
      super(cause.getMessage(), cause);
    }
  }

  private final RunVerb local = new RunVerb();
  private final BiFunction<Map<String, String>, IntConsumer, List<String>> workers;

  SplitVerb(BiFunction<Map<String, String>, IntConsumer, List<String>> workers) {
    this.workers = workers;
  }

  @Override
  public String name() {
    return local.name();
  }

  @Override
  public String summary() {
    return "Run filters, then a transform, then attributes, on a cluster.";
  }

  @Override
  public void declare(CommandSpec spec) {
    spec.usageMessage().customSynopsis("run INPUT -o OUT [options] [STEP [its options]]...");
    Specs.addFile(spec, "INPUT", "A seismic line or cube that all machines can read.");
    Outputs.declare(spec, "A file such as out.sgy for one output, or a folder for any number.");
    Specs.addOptions(spec, List.of(TASK_TRACES));
    Crop.declare(spec);
    RecipeOptions.declare(spec);
    Specs.addOptions(spec, Inputs.options());
    RunVerb.declareSteps(spec);
  }

  @Override
  public List<String> prepare(CommandSpec spec, List<String> words) {
    if (words.contains(Outputs.RESUME.toString())) {
      throw new InputException(
          "A cluster repeats lost tasks itself, but cannot resume a stopped run; leave out --resume.");
    }
    if (words.stream().anyMatch(word -> word.matches("--(path|flatten)(=.*)?"))) {
      throw new InputException(
          "A cluster writes traces as they lie; give --path and --flatten to 'spectrace run'.");
    }
    if (words.stream().anyMatch(word -> word.matches("--horizon(=.*)?"))) {
      throw new InputException(
          "A cluster writes volumes, not maps; give --horizon to 'spectrace run', which computes only what the map needs.");
    }
    return local.prepare(spec, words);
  }

  @Override
  public void execute(ParseResult arguments, Terminal terminal) {
    Steps steps = Steps.installed();
    Outputs outputs = Outputs.of(arguments);
    RecipeOptions recipes = RecipeOptions.of(arguments);
    Chain chain = recipes.chain(RunVerb.chainOf(arguments, steps));
    Optional<Integer> asked =
        Specs.verbOption(arguments, TASK_TRACES.toString()).map(TASK_TRACES::parse);
    try (Volume volume = Inputs.open(arguments, terminal)) {
      Request request = Crop.of(arguments, volume);
      Analysis analysis = Analysis.plan(volume, chain, steps);
      SplitJob job = SplitJob.of(arguments, analysis);
      int tracesEach = asked.orElse(Math.max(FEWEST_TRACES, request.size() / USUAL_TASKS));
      List<Path> inputs =
          Stream.concat(recipes.replayed().stream(), analysis.inputFiles().stream()).toList();
      Outputs.Plan results =
          outputs.traces(
              analysis,
              request,
              inputs,
              terminal,
              (export, execution) -> {
                List<String> warnings = new ArrayList<>();
                export.runInPieces(
                    tracesEach,
                    pieces -> {
                      warnings.addAll(share(job.in(pieces), request.size(), execution.progress()));
                      job.requireSameInputs(analysis);
                    });
                return oneOfEachKind(warnings, Outputs.warningsOf(analysis));
              });
      recipes.saveAfter(results, analysis.chain(), inputs, outputs.overwrite(), terminal);
    }
  }

  private List<String> share(SplitJob job, long traces, Progress progress) {
    int count = job.pieces().count();
    try {
      return workers.apply(job.entries(), done -> progress.report(traces * done / count, traces));
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    } catch (IllegalStateException e) {
      throw new WorkersFailed(e);
    }
  }

  /** Each task counts what it has met, so its warnings differ from the others' in their numbers. */
  private static List<String> oneOfEachKind(List<String> warnings, List<String> known) {
    Set<String> kinds = new HashSet<>();
    return Stream.concat(known.stream(), warnings.stream())
        .filter(warning -> kinds.add(warning.replaceAll("\\d+", "")))
        .toList();
  }
}
