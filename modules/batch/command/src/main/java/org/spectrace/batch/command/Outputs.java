package org.spectrace.batch.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.io.Export;
import org.spectrace.core.model.InputException;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The options that say where results go and how they are computed, and the writing itself. */
record Outputs(Path target, boolean overwrite, int threads) {
  private static final Parameter<Boolean> OVERWRITE =
      Parameter.flag("overwrite", "Overwrite").help("Replace outputs that exist.");
  private static final Parameter<Integer> THREADS =
      Parameter.whole("threads", "Threads", 1, 1024)
          .help("How many threads compute; without it, one for each core.");
  private static final List<Parameter<?>> OPTIONS = List.of(OVERWRITE, THREADS);

  /** Names that a user means as a file, and that would otherwise become a folder. */
  private static final Pattern NOT_SEISMIC = Pattern.compile("(?i)\\.(csv|txt|dat|png|su|zmap)$");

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
    if (NOT_SEISMIC.matcher(target).find() && !Files.isDirectory(Path.of(target))) {
      throw new InputException(
          target
              + " names a kind of file that cannot hold these traces; give a .sgy file or a folder.");
    }
    Values values = Values.of(OPTIONS, Specs.verbOptions(arguments, OPTIONS));
    return new Outputs(
        Path.of(target),
        values.get(OVERWRITE),
        values.find(THREADS).orElse(Runtime.getRuntime().availableProcessors()));
  }

  /** Computes and writes, then lists the files on standard output. */
  void write(Analysis analysis, Request request, Terminal terminal) {
    Export export = Export.plan(analysis, request, target, overwrite);
    List<String> early = warningsOf(analysis);
    terminal.warn(early);
    try (ProgressBar bar = new ProgressBar("Computing", terminal)) {
      export.run(new Execution(threads, bar));
    }
    terminal.warn(
        warningsOf(analysis).stream().filter(warning -> !early.contains(warning)).toList());
    export.files().forEach(file -> terminal.out().println(Terminal.printable(file.toString())));
  }

  private static List<String> warningsOf(Analysis analysis) {
    return Stream.concat(analysis.volume().warnings().stream(), analysis.warnings().stream())
        .toList();
  }
}
