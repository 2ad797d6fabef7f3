package org.spectrace.batch.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.io.Arrangement;
import org.spectrace.core.io.CoordinateSystem;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.Export;
import org.spectrace.core.io.GisFiles;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.io.MapExport;
import org.spectrace.core.io.Resumption;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The options that say where results go and how they are computed, and the writing itself. */
record Outputs(
    Path target,
    boolean overwrite,
    int threads,
    boolean resume,
    Optional<CoordinateSystem> system,
    String settings) {
  static final Parameter<Boolean> OVERWRITE =
      Parameter.flag("overwrite", "Overwrite").help("Replace outputs that exist.");
  static final Parameter<Integer> THREADS =
      Parameter.whole("threads", "Threads", 1, 1024)
          .help("How many threads compute; without it, one for each core.");
  private static final List<Parameter<?>> OPTIONS = List.of(OVERWRITE, THREADS);

  /** For the verbs whose runs can be long. */
  static final Parameter<Boolean> RESUME =
      Parameter.flag("resume", "Resume")
          .help("Go on where the same command was stopped or killed.");

  /** The options that may differ between a run and its resumption. */
  private static final Set<String> INCIDENTAL =
      Set.of(
          "--output",
          "--overwrite",
          "--threads",
          "--resume",
          "--debug",
          "--crs",
          "--recipe",
          "--save-recipe");

  /** Names that a user means as a file, and that would otherwise become a folder. */
  private static final Pattern NOT_SEISMIC =
      Pattern.compile("(?i)\\.(csv|txt|dat|png|su|zmap|tiff?)$");

  static void declare(CommandSpec spec, String description) {
    spec.addOption(
        OptionSpec.builder("-o", "--output")
            .paramLabel("OUT")
            .type(String.class)
            .order(0)
            .description(description)
            .build());
    Specs.addOptions(spec, OPTIONS);
  }

  static Outputs of(ParseResult arguments) {
    String target =
        Specs.verbOption(arguments, "--output")
            .filter(text -> !text.isEmpty())
            .orElseThrow(() -> new InputException("No output was given; name one with -o."));
    Values values = Values.of(OPTIONS, Specs.verbOptions(arguments, OPTIONS));
    return new Outputs(
        Path.of(target),
        values.get(OVERWRITE),
        values.find(THREADS).orElse(Runtime.getRuntime().availableProcessors()),
        Specs.verbOption(arguments, RESUME.toString()).isPresent(),
        systemOf(arguments),
        arguments.commandSpec().options().stream()
            .map(OptionSpec::longestName)
            .filter(name -> !INCIDENTAL.contains(name))
            .flatMap(
                name -> Specs.verbOption(arguments, name).map(text -> name + "=" + text).stream())
            .collect(Collectors.joining(" ")));
  }

  /** The coordinate system, if the verb takes one and it is named. */
  static Optional<CoordinateSystem> systemOf(ParseResult arguments) {
    return Specs.verbOption(arguments, CoordinateSystem.OPTION.toString())
        .map(CoordinateSystem::parse);
  }

  private Resumption resumption(Terminal terminal) {
    return new Resumption(resume, settings, terminal::tell);
  }

  /**
   * Outputs that have been checked.
   *
   * @param write computes and writes them, then lists them on standard output
   */
  record Plan(List<Path> files, Runnable write) {}

  /** Computes and writes, then lists the files on standard output. */
  void write(Analysis analysis, Request request, Terminal terminal) {
    traces(analysis, Arrangement.PLAIN, request, analysis.inputFiles(), terminal).write().run();
  }

  /** Seismic files that replace none of the inputs. */
  Plan traces(
      Analysis analysis, Arrangement how, Request request, List<Path> inputs, Terminal terminal) {
    return traces(
        analysis,
        how.of(request, analysis.volume().geometry()),
        inputs,
        terminal,
        (export, execution) -> {
          export.arranged(how).run(execution, resumption(terminal));
          return List.of();
        });
  }

  /** The same, written by the given work, which gives any further warnings. */
  Plan traces(
      Analysis analysis,
      Request request,
      List<Path> inputs,
      Terminal terminal,
      BiFunction<Export, Execution, List<String>> work) {
    if (NOT_SEISMIC.matcher(target.toString()).find() && !Files.isDirectory(target)) {
      throw new InputException(
          target
              + " names a kind of file that cannot hold these traces; give a .sgy file or a folder"
              + (HorizonFiles.writerNamedBy(target).isPresent()
                  ? ", or run along a --horizon for a map."
                  : "."));
    }
    if (system.isPresent()) {
      throw new InputException(
          CoordinateSystem.OPTION + " is for a map; add --horizon FILE, or leave it out.");
    }
    Export export = Export.check(analysis, request, target, overwrite, inputs);
    return plan(
        Destination.of(export.files(), inputs, overwrite),
        analysis,
        terminal,
        execution -> work.apply(export, execution));
  }

  /** A map of some traces that replaces none of the inputs. */
  Plan map(HorizonAnalysis analysis, IntPredicate traces, List<Path> inputs, Terminal terminal) {
    Geometry geometry = analysis.analysis().volume().geometry();
    Destination destination =
        Destination.of(
            HorizonFiles.filesFor(target, geometry, analysis.outputs()), inputs, overwrite);
    terminal.warn(GisFiles.check(target, geometry, system));
    return plan(
        destination,
        analysis.analysis(),
        terminal,
        execution ->
            MapExport.run(analysis, traces, system, destination, resumption(terminal), execution)
                .warnings());
  }

  /** The work gives any warnings that the analysis itself does not. */
  private Plan plan(
      Destination destination,
      Analysis analysis,
      Terminal terminal,
      Function<Execution, List<String>> work) {
    return new Plan(
        destination.files(),
        () -> {
          List<String> early = warningsOf(analysis);
          terminal.warn(early);
          List<String> late;
          try (ProgressBar bar = new ProgressBar("Computing", terminal)) {
            late = work.apply(new Execution(threads, bar));
          }
          terminal.warn(
              Stream.concat(warningsOf(analysis).stream(), late.stream())
                  .distinct()
                  .filter(warning -> !early.contains(warning))
                  .toList());
          list(destination.files(), terminal);
        });
  }

  static void list(List<Path> files, Terminal terminal) {
    files.forEach(file -> terminal.out().println(Terminal.printable(file.toString())));
  }

  static List<String> warningsOf(Analysis analysis) {
    return Stream.concat(analysis.volume().warnings().stream(), analysis.warnings().stream())
        .toList();
  }
}
