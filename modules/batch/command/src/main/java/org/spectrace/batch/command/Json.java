package org.spectrace.batch.command;

import com.google.gson.GsonBuilder;
import java.math.BigDecimal;
import java.util.List;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.parameter.Parameter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The {@code --json} option. */
final class Json {
  private static final Parameter<Boolean> OPTION =
      Parameter.flag("json", "JSON").help("Print JSON.");

  private Json() {}

  static void declare(CommandSpec spec) {
    Specs.addOptions(spec, List.of(OPTION));
  }

  static boolean wanted(ParseResult arguments) {
    return arguments.matchedOptionValue(OPTION.toString(), false);
  }

  /** Prints maps, lists, text and numbers. */
  static void print(Object tree, Terminal terminal) {
    terminal
        .out()
        .println(new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(tree));
  }

  /** A number that prints with no needless ".0". */
  static Number number(double value) {
    return new BigDecimal(Numbers.exact(value));
  }
}
