package org.spectrace.core.verb;

import java.util.List;
import java.util.stream.Stream;
import org.spectrace.core.parameter.Parameter;

/**
 * What a verb takes:
 *
 * <pre>{@code
 * Usage.of("count", "Count the live traces.", "INPUT [options]")
 *     .withInput("INPUT", "A seismic line or cube.")
 *     .withParameters(List.of(THRESHOLD))
 *     .withJson()
 *     .withSeismicOptions()
 * }</pre>
 */
public final class Usage {
  /** One argument, or a group of them. Help lists them in the order in which they were added. */
  public interface Argument {}

  /** A file that must be given, by its position. */
  public record Input(String label, String help) implements Argument {}

  /** {@code -o}, which comes with {@code --overwrite}. */
  public record Output(String label, String help) implements Argument {}

  /** An option whose text the verb reads itself, such as names or a second output. */
  public record Text(String name, String label, String help) implements Argument {
    /** Checks the name, which has no leading dashes. */
    public Text {
      Parameter.checkedName(name);
    }

    /** The option as typed. */
    @Override
    public String toString() {
      return "--" + name;
    }
  }

  /** Options that their parameters check. */
  public record Options(List<Parameter<?>> parameters) implements Argument {}

  /** Options that the command supplies. */
  public enum Standard implements Argument {
    /** {@code --json}. */
    JSON,
    /** The overrides of the installed seismic formats. */
    SEISMIC
  }

  private final String name;
  private final String summary;
  private final String synopsis;
  private final List<Argument> arguments;

  private Usage(String name, String summary, String synopsis, List<Argument> arguments) {
    this.name = Parameter.checkedName(name);
    this.summary = summary;
    this.synopsis = synopsis;
    this.arguments = arguments;
  }

  /**
   * Starts a usage.
   *
   * @param summary a sentence for the list of commands
   * @param synopsis what follows the name in the first line of the help
   */
  public static Usage of(String name, String summary, String synopsis) {
    return new Usage(name, summary, synopsis, List.of());
  }

  /** This usage with a further input file. */
  public Usage withInput(String label, String help) {
    return with(new Input(label, help));
  }

  /** This usage with {@code -o} and {@code --overwrite}. */
  public Usage withOutput(String label, String help) {
    return with(new Output(label, help));
  }

  /** This usage with an option that takes any text. */
  public Usage withText(Text option) {
    return with(option);
  }

  /** This usage with further options. */
  public Usage withParameters(List<Parameter<?>> parameters) {
    return with(new Options(List.copyOf(parameters)));
  }

  /** This usage with {@code --json}. */
  public Usage withJson() {
    return with(Standard.JSON);
  }

  /** This usage with the overrides that {@link Invocation#open} applies. */
  public Usage withSeismicOptions() {
    return with(Standard.SEISMIC);
  }

  private Usage with(Argument argument) {
    List<Argument> more = Stream.concat(arguments.stream(), Stream.of(argument)).toList();
    return new Usage(name, summary, synopsis, more);
  }

  /** The word on the command line. */
  public String name() {
    return name;
  }

  /** A sentence for the list of commands. */
  public String summary() {
    return summary;
  }

  /** What follows the name in the first line of the help. */
  public String synopsis() {
    return synopsis;
  }

  /** The arguments, in order. */
  public List<Argument> arguments() {
    return arguments;
  }
}
