package org.spectrace.batch.command;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.spectrace.core.engine.Request;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The part of the input that {@code --inlines}, {@code --crosslines} and {@code --time} choose. */
final class Crop {
  private static final Pattern LINES =
      Pattern.compile("(-?\\d{1,10})(?::(-?\\d{1,10})(?::([1-9]\\d{0,9}))?)?");
  private static final Parameter<Range> TIME =
      Parameter.range("time", "Time", -1e9, 1e9)
          .in(Unit.TIME)
          .help("Only these samples; they get the values that the whole trace would.");

  private Crop() {}

  static void declare(CommandSpec spec) {
    addLines(spec, "--inlines", "Only these inlines: one number, FROM:TO or FROM:TO:STEP.");
    addLines(
        spec, "--crosslines", "Only these crosslines; on a 2D line, these CDP or trace numbers.");
    Specs.addOptions(spec, List.of(TIME));
  }

  private static void addLines(CommandSpec spec, String name, String description) {
    spec.addOption(
        OptionSpec.builder(name)
            .paramLabel("RANGE")
            .type(String.class)
            .order(spec.options().size())
            .description(description)
            .build());
  }

  static boolean hasTimes(ParseResult arguments) {
    return Specs.verbOption(arguments, TIME.toString()).isPresent();
  }

  /** The text of the options that were given, by their names with the dashes. */
  static Map<String, String> options(ParseResult arguments) {
    Map<String, String> given = new HashMap<>();
    for (String name : List.of("--inlines", "--crosslines", TIME.toString())) {
      Specs.verbOption(arguments, name).ifPresent(text -> given.put(name, text));
    }
    return given;
  }

  static Request of(ParseResult arguments, Volume volume) {
    return of(options(arguments), volume);
  }

  static Request of(Map<String, String> options, Volume volume) {
    Geometry geometry = volume.geometry();
    int[] traces =
        IntStream.range(0, geometry.traceCount()).filter(traces(options, geometry)).toArray();
    if (traces.length == 0) {
      throw new InputException(
          "No trace lies in the chosen lines; "
              + volume.name()
              + " has inlines "
              + extent(geometry, geometry::inline)
              + " and crosslines "
              + extent(geometry, geometry::crossline)
              + ".");
    }
    Sampling sampling = volume.sampling();
    return Request.of(
        traces,
        Optional.ofNullable(options.get(TIME.toString()))
            .map(TIME::parse)
            .map(sampling::within)
            .orElse(sampling.all()));
  }

  /** Whether a trace lies on the chosen lines. */
  static IntPredicate traces(ParseResult arguments, Geometry geometry) {
    return traces(options(arguments), geometry);
  }

  private static IntPredicate traces(Map<String, String> options, Geometry geometry) {
    IntPredicate inlines = lines(options, "--inlines");
    IntPredicate crosslines = lines(options, "--crosslines");
    return trace ->
        inlines.test(geometry.inline(trace)) && crosslines.test(geometry.crossline(trace));
  }

  private static String extent(Geometry geometry, IntUnaryOperator number) {
    var numbers = IntStream.range(0, geometry.traceCount()).map(number).summaryStatistics();
    return numbers.getMin() + " to " + numbers.getMax();
  }

  private static IntPredicate lines(Map<String, String> options, String option) {
    String text = options.get(option);
    if (text == null) {
      return number -> true;
    }
    Matcher range = LINES.matcher(text);
    if (range.matches()) {
      long from = Long.parseLong(range.group(1));
      long to = range.group(2) == null ? from : Long.parseLong(range.group(2));
      long step = range.group(3) == null ? 1 : Long.parseLong(range.group(3));
      if (from <= to) {
        return number -> number >= from && number <= to && (number - from) % step == 0;
      }
    }
    throw new InputException(
        option
            + " takes whole numbers, low to high, as N, FROM:TO or FROM:TO:STEP, not '"
            + text
            + "'.");
  }
}
