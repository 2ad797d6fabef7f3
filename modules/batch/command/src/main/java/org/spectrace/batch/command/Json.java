package org.spectrace.batch.command;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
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
    print(tree, new GsonBuilder(), terminal);
  }

  /** The same, with null for a number that is not finite. */
  static void printWithNulls(Object tree, Terminal terminal) {
    JsonSerializer<Number> finite =
        (value, type, context) ->
            Double.isFinite(value.doubleValue())
                ? new JsonPrimitive(new BigDecimal(value.toString()))
                : JsonNull.INSTANCE;
    GsonBuilder builder =
        new GsonBuilder()
            .serializeNulls()
            .registerTypeAdapter(Double.class, finite)
            .registerTypeAdapter(Float.class, finite);
    print(tree, builder, terminal);
  }

  private static void print(Object tree, GsonBuilder builder, Terminal terminal) {
    String json = builder.setPrettyPrinting().disableHtmlEscaping().create().toJson(tree);
    // Gson escapes only the controls that JSON forbids; a terminal obeys others too.
    json.lines()
        .map(
            line ->
                Terminal.CONTROLS
                    .matcher(line)
                    .replaceAll(
                        control ->
                            String.format(
                                Locale.ROOT, "\\\\u%04x", (int) control.group().charAt(0))))
        .forEach(terminal.out()::println);
  }

  /** A number that prints with no needless ".0". */
  static Number number(double value) {
    return new BigDecimal(Numbers.exact(value));
  }
}
