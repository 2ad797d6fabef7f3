package org.spectrace.batch.command;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.ParameterType;
import org.spectrace.core.step.Declaration;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Builds the parser's commands and options from declarations, and reads them back. */
final class Specs {
  private static final int HELP_WIDTH = 100;

  private Specs() {}

  /** A command with the options that all have. */
  static CommandSpec command(String name, String... description) {
    CommandSpec spec = CommandSpec.create().name(name);
    spec.usageMessage()
        .description(Arrays.stream(description).map(Specs::literal).toArray(String[]::new))
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(30)
        .abbreviateSynopsis(true)
        .sortOptions(false);
    spec.addOption(
        OptionSpec.builder("-h", "--help")
            .usageHelp(true)
            .order(Integer.MAX_VALUE)
            .description("Show this help.")
            .build());
    spec.addOption(
        OptionSpec.builder("--debug")
            .order(Integer.MAX_VALUE - 1)
            .description("Print a stack trace with an error.")
            .build());
    return spec;
  }

  /** A command for a step or a model. */
  static CommandSpec command(Declaration declaration, List<Parameter<?>> parameters) {
    CommandSpec spec = command(declaration.id(), declaration.summary());
    addOptions(spec, parameters);
    return spec;
  }

  static void addOptions(CommandSpec spec, List<Parameter<?>> parameters) {
    parameters.forEach(
        parameter -> spec.addOption(option(parameter).order(spec.options().size()).build()));
  }

  /**
   * Lets a parent's options also be given after this subcommand, unless it has one of that name.
   */
  static void acceptOptionsOf(CommandSpec parent, CommandSpec child) {
    for (OptionSpec option : parent.options()) {
      if (child.findOption(option.longestName()) == null) {
        child.addOption(
            OptionSpec.builder(option.names()).type(option.type()).hidden(true).build());
      }
    }
  }

  static void addFile(CommandSpec spec, String label, String description) {
    spec.addPositional(
        PositionalParamSpec.builder()
            .index(String.valueOf(spec.positionalParameters().size()))
            .arity("0..1")
            .paramLabel(label)
            .hideParamSyntax(true)
            .type(String.class)
            .description(description)
            .build());
  }

  /** An option that takes any text. */
  static void addText(CommandSpec spec, String label, String help, String... names) {
    spec.addOption(
        OptionSpec.builder(names)
            .paramLabel(label)
            .type(String.class)
            .order(spec.options().size())
            .description(literal(help))
            .build());
  }

  /** The verb's one positional argument. */
  static Path file(ParseResult arguments) {
    return file(arguments, 0);
  }

  static Path file(ParseResult arguments, int index) {
    String path = arguments.matchedPositionalValue(index, "");
    if (path.isEmpty()) {
      CommandSpec spec = arguments.commandSpec();
      String what = index == 0 ? "input file" : spec.positionalParameters().get(index).paramLabel();
      throw new InputException(
          "No " + what + " was given; see '" + spec.qualifiedName() + " --help'.");
    }
    return Path.of(path);
  }

  /** The text of each option given to a step or model itself, by parameter name. */
  static Map<String, String> ownOptions(ParseResult arguments, List<Parameter<?>> parameters) {
    Map<String, String> options = new LinkedHashMap<>();
    for (Parameter<?> parameter : parameters) {
      OptionSpec option = arguments.matchedOption(parameter.toString());
      if (option != null) {
        options.put(parameter.name(), textOf(option));
      }
    }
    return options;
  }

  /**
   * The text of each of a verb's options, given before or after its subcommands, by parameter name.
   */
  static Map<String, String> verbOptions(ParseResult arguments, List<Parameter<?>> parameters) {
    Map<String, String> options = new LinkedHashMap<>();
    for (Parameter<?> parameter : parameters) {
      verbOption(arguments, parameter.toString())
          .ifPresent(text -> options.put(parameter.name(), text));
    }
    return options;
  }

  static Optional<String> verbOption(ParseResult arguments, String name) {
    Stream<OptionSpec> late =
        arguments.subcommands().stream()
            .map(sub -> sub.matchedOption(name))
            .filter(option -> option != null && option.hidden());
    List<OptionSpec> given =
        Stream.concat(Stream.ofNullable(arguments.matchedOption(name)), late).toList();
    if (given.size() > 1) {
      throw new InputException(name + " is given more than once; keep one.");
    }
    return given.stream().findFirst().map(Specs::textOf);
  }

  private static String textOf(OptionSpec option) {
    Object value = option.getValue();
    return String.valueOf(value);
  }

  private static OptionSpec.Builder option(Parameter<?> parameter) {
    OptionSpec.Builder option =
        OptionSpec.builder(parameter.toString()).description(literal(helpFor(parameter)));
    if (parameter.type() instanceof ParameterType.Choice<?> choice) {
      option.completionCandidates(choice.words());
    }
    return parameter.isFlag()
        ? option.type(boolean.class)
        : option.type(String.class).paramLabel(labelFor(parameter));
  }

  private static String labelFor(Parameter<?> parameter) {
    ParameterType<?> type = parameter.type();
    if (type instanceof ParameterType.Interval) {
      return "FROM:TO";
    } else if (type instanceof ParameterType.Several) {
      return "LIST";
    } else if (type instanceof ParameterType.Choice) {
      return "NAME";
    } else if (type instanceof ParameterType.InputFile) {
      return "FILE";
    }
    String unit = parameter.unit().symbol(Domain.TIME);
    return unit.isEmpty() ? "N" : unit.toUpperCase(Locale.ROOT);
  }

  private static String helpFor(Parameter<?> parameter) {
    StringBuilder help = new StringBuilder(parameter.help());
    if (parameter.type() instanceof ParameterType.Choice<?> choice) {
      help.append(" One of ").append(String.join(", ", choice.words())).append('.');
    }
    String unit = parameter.unit().symbol(Domain.TIME);
    Optional<String> usual =
        parameter.isFlag() ? Optional.empty() : parameter.defaultText(DataShape.TYPICAL);
    if (usual.isPresent()) {
      help.append((" Default: " + usual.get() + " " + unit).stripTrailing());
      help.append(followsData(parameter) ? " on a line at 4 ms." : ".");
    } else if (!unit.isEmpty()) {
      help.append(" In ").append(unit).append('.');
    }
    return help.toString().strip();
  }

  /** Whether the default differs with the sampling, or between a line and a cube. */
  static boolean followsData(Parameter<?> parameter) {
    Optional<String> usual = parameter.defaultText(DataShape.TYPICAL);
    return Stream.of(
            new DataShape(Sampling.inTime(1501, 0.5), false),
            new DataShape(DataShape.TYPICAL.sampling(), true))
        .anyMatch(other -> !parameter.defaultText(other).equals(usual));
  }

  /** The parser reads descriptions as format strings. */
  static String literal(String text) {
    return text.replace("%", "%%");
  }
}
