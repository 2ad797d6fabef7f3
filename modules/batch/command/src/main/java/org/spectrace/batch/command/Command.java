package org.spectrace.batch.command;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.spectrace.core.engine.ModuleFault;
import org.spectrace.core.engine.StepFailure;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The entry point: parses the arguments, runs a verb and turns failures into exit codes. */
public final class Command {
  private static final int SUCCESS = 0;
  private static final int FAILURE = 1;
  private static final int BAD_INPUT = 2;

  private final List<Verb> verbs;
  private final Supplier<List<Verb>> verbsOfModules;
  private final Terminal terminal;

  Command(List<Verb> verbs, Supplier<List<Verb>> verbsOfModules) {
    this(verbs, verbsOfModules, standardTerminal());
  }

  Command(List<Verb> verbs, Supplier<List<Verb>> verbsOfModules, Terminal terminal) {
    this.verbs = new ArrayList<>(verbs);
    this.verbsOfModules = verbsOfModules;
    this.terminal = terminal;
  }

  private static Terminal standardTerminal() {
    Charset charset = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
    return new Terminal(
        new PrintWriter(System.out, false, charset),
        new PrintWriter(System.err, true, charset),
        Boolean.getBoolean("spectrace.terminal"));
  }

  /** Runs a command line and gives its exit code: 0, 2 for bad options or input, otherwise 1. */
  public static int run(String[] args) {
    // Values are parsed by their parameters; the parser would load these types at every start.
    System.setProperty("picocli.converters.excludes", "java\\.(time|sql)\\..*");
    List<Verb> own =
        List.of(
            new InfoVerb(),
            new ListVerb(),
            new RunVerb(),
            new TrackVerb(),
            new RenderVerb(),
            new SynthVerb(),
            new PlantVerb(),
            new ModulesVerb());
    return new Command(own, ModuleVerb::installed).execute(List.of(args));
  }

  /** Only when none of the command's own verbs is asked for, which keeps their start short. */
  private void addVerbsOfModules(List<String> args) {
    boolean completing = args.indexOf(Completion.REQUEST) == 0;
    // The last word of a completion is still being typed.
    List<String> words = completing ? args.subList(0, args.size() - 1) : args;
    Optional<String> first = words.stream().filter(word -> !word.startsWith("-")).findFirst();
    if (first.flatMap(this::verbNamed).isPresent()) {
      return;
    }
    for (Verb verb : verbsOfModules.get()) {
      if (verbNamed(verb.name()).isEmpty() && !verb.name().equals("help")) {
        verbs.add(verb);
      }
    }
    if (!completing && first.flatMap(this::verbNamed).isEmpty()) {
      terminal.warn(ModuleVerb.faults().stream().map(ModuleFault::sentence).toList());
    }
  }

  int execute(List<String> args) {
    try {
      addVerbsOfModules(args);
      if (args.indexOf(Completion.REQUEST) == 0) {
        Completion.print(verbs, args.subList(1, args.size()), terminal);
      } else {
        warnOfFaults(args);
        dispatch(withHelpSpelledOut(args));
      }
      if (terminal.out().checkError()) {
        terminal.tell(
            "Standard output could not be written; check the disk or the program that it goes to.");
        return FAILURE;
      }
      return SUCCESS;
    } catch (CommandLine.ParameterException e) {
      terminal.tell(UsageErrors.sentenceFor(e));
      return BAD_INPUT;
    } catch (RuntimeException
        | OutOfMemoryError
        | LinkageError
        | java.util.ServiceConfigurationError e) {
      terminal.tell(sentenceFor(e));
      if (args.contains("--debug")) {
        e.printStackTrace(terminal.err());
      }
      // What a step needs is only estimated, so a request may prove too large after its start.
      boolean refused =
          e instanceof InputException
              || e instanceof InvalidPathException
              || e instanceof OutOfMemoryError;
      return refused ? BAD_INPUT : FAILURE;
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  private void warnOfFaults(List<String> args) {
    if (!args.isEmpty() && List.of("list", "run", "track").contains(args.get(0))) {
      terminal.warn(Steps.installed().faults().stream().map(ModuleFault::sentence).toList());
    }
  }

  static String sentenceFor(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "This needs more memory than Spectrace has; ask for less, use fewer --threads, or give it more, as in SPECTRACE_JAVA_OPTS=-Xmx4g.";
    }
    boolean explained =
        failure instanceof InputException
            || failure instanceof InvalidPathException
            || failure instanceof StepFailure
            || failure instanceof SplitVerb.WorkersFailed
            || failure instanceof UncheckedIOException
            || failure instanceof CancellationException;
    return explained
        ? String.valueOf(failure.getMessage())
        : "Spectrace failed ("
            + failure
            + "); run it again with --debug and report what that prints.";
  }

  /**
   * Turns {@code help X} into {@code X --help}, and {@code STEP --help} into {@code run STEP
   * --help}.
   */
  private List<String> withHelpSpelledOut(List<String> args) {
    List<String> words = new ArrayList<>(args);
    if (words.isEmpty() || words.get(0).equals("help")) {
      words = new ArrayList<>(words.subList(Math.min(1, words.size()), words.size()));
      words.add("--help");
    }
    String first = words.get(0);
    if (words.contains("--help")
        && verbNamed(first).isEmpty()
        && Steps.installed().moduleOf(first).isPresent()) {
      if (Steps.installed().find(first).isEmpty()) {
        throw new InputException(Steps.installed().whyMissing(first));
      }
      words.add(0, "run");
    }
    return words;
  }

  private Optional<Verb> verbNamed(String name) {
    return verbs.stream().filter(verb -> verb.name().equals(name)).findFirst();
  }

  private void dispatch(List<String> args) {
    // There is nothing to parse, and the parser is a fifth of the start.
    if (args.equals(List.of("list"))) {
      ListVerb.printTable(terminal);
      return;
    }
    CommandSpec root = Specs.command("spectrace", "Spectral analysis of post-stack seismic data.");
    root.usageMessage()
        .customSynopsis(
            "spectrace [FILE...]          opens the desktop", "       spectrace COMMAND [options]")
        .footer("%n'spectrace help COMMAND' and 'spectrace help STEP' give the options.");
    root.addOption(
        OptionSpec.builder("--version")
            .versionHelp(true)
            .description("Print the version.")
            .build());
    List<String> words = args;
    for (Verb verb : verbs) {
      CommandSpec spec = Specs.command(verb.name(), verb.summary());
      if (args.contains(verb.name())) {
        verb.declare(spec);
        words = verb.prepare(spec, words);
      }
      root.addSubcommand(verb.name(), spec);
    }
    ParseResult parsed =
        new CommandLine(root)
            .setExpandAtFiles(false)
            .setAllowSubcommandsAsOptionParameters(true)
            .parseArgs(words.toArray(String[]::new));
    for (CommandLine matched : parsed.asCommandLineList()) {
      if (matched.isUsageHelpRequested()) {
        matched.usage(terminal.out(), CommandLine.Help.Ansi.OFF);
        return;
      }
    }
    if (parsed.isVersionHelpRequested()) {
      terminal
          .out()
          .println("Spectrace " + System.getProperty("spectrace.version", "(unreleased)"));
    } else if (parsed.hasSubcommand()) {
      ParseResult arguments = parsed.subcommand();
      verbNamed(arguments.commandSpec().name()).orElseThrow().execute(arguments, terminal);
    } else {
      throw new InputException("No command was given; 'spectrace --help' lists them.");
    }
  }
}
