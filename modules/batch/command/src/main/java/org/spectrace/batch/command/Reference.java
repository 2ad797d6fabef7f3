package org.spectrace.batch.command;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.ParameterType;
import org.spectrace.core.step.Attribute;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.DualAttribute;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.SpectralAttribute;
import org.spectrace.core.step.Step;

/** The steps, their options and their outputs as Markdown, all from the declarations. */
final class Reference {
  private static final String INTRODUCTION =
      """
      # Steps and options

      <!-- Written by `spectrace list --markdown`. To update docs/reference.md, run nbproject/reference. -->

      A chain is filters, then at most one transform, then attributes. Defaults are those for a line sampled at 4 ms;
      one marked \\* follows the data. On depth data, read m for ms and cycles/km for Hz. A list is `20,35,50` or
      `FROM:TO:STEP`. `spectrace modules install MODULE` adds a step that is missing.
      """;

  private final Steps steps;
  private final List<String> lines = new ArrayList<>(INTRODUCTION.lines().toList());

  private Reference(Steps steps) {
    this.steps = steps;
  }

  static List<String> lines(Steps steps) {
    Reference reference = new Reference(steps);
    reference.table("Step", "Kind", "Category", "Gives");
    for (Step step : ListVerb.inOrder(steps)) {
      reference.row(
          "[" + step.id() + "](#" + step.id() + ")",
          step.kind().word(),
          step.declaration().category(),
          step.declaration().summary());
    }
    ListVerb.inOrder(steps).forEach(reference::section);
    return reference.lines;
  }

  private void section(Step step) {
    Declaration declaration = step.declaration();
    paragraph("## " + step.id());
    paragraph("**" + declaration.title() + ".** " + declaration.summary());
    paragraph(placeOf(step) + " Module `" + steps.moduleOf(step.id()).orElse("") + "`.");
    if (!step.parameters().isEmpty()) {
      table("Option", "On the desktop", "Takes", "Default", "Meaning");
      for (Parameter<?> option : step.parameters()) {
        row("`" + option + "`", option.title(), takes(option), usual(option), option.help());
      }
    }
    if (!declaration.outputs().isEmpty()) {
      table("Output", "Is");
      for (Output output : declaration.outputs()) {
        row("`" + output.name() + "`", output.unit().label(output.title(), Domain.TIME));
      }
    }
  }

  private String placeOf(Step step) {
    if (step instanceof SpectralAttribute attribute) {
      List<String> fitting =
          steps.transformsFor(attribute).stream().map(Step::id).sorted().toList();
      if (step instanceof DualAttribute) {
        return "An attribute that works alone, or on the bands of "
            + (fitting.isEmpty() ? "a transform" : String.join(" or ", fitting))
            + ".";
      }
      return attribute.needs().isEmpty() || fitting.isEmpty()
          ? "An attribute that follows a transform."
          : "An attribute that follows " + String.join(" or ", fitting) + ".";
    }
    return step instanceof Attribute
        ? "An attribute that needs no transform."
        : "A " + step.kind().word() + ".";
  }

  private static String takes(Parameter<?> option) {
    ParameterType<?> type = option.type();
    String unit = option.unit().symbol(Domain.TIME);
    String inUnit = unit.isEmpty() ? "" : ", in " + unit;
    if (type instanceof ParameterType.Choice<?> choice) {
      return "`" + String.join("`, `", choice.words()) + "`";
    } else if (type instanceof ParameterType.Decimal number) {
      return "A number" + bounds(number.min(), number.max()) + inUnit;
    } else if (type instanceof ParameterType.Whole whole) {
      return "A whole number" + bounds(whole.min(), whole.max()) + inUnit;
    } else if (type instanceof ParameterType.Interval) {
      return "`FROM:TO`" + inUnit;
    } else if (type instanceof ParameterType.Several) {
      return "A list" + inUnit;
    }
    if (type instanceof ParameterType.Text) {
      return "Text";
    }
    return option.isFlag() ? "No value" : "A file";
  }

  /** A bound of a million or more stands for none. */
  private static String bounds(double min, double max) {
    return (min > -1e6 ? " from " + Numbers.rounded(min, 9) : max < 1e6 ? " up" : "")
        + (max < 1e6 ? " to " + Numbers.rounded(max, 9) : "");
  }

  private static String usual(Parameter<?> option) {
    if (option.isFlag()) {
      return "Off";
    }
    return option
        .defaultText(DataShape.TYPICAL)
        .map(text -> "`" + text + "`" + (Specs.followsData(option) ? " \\*" : ""))
        .orElse("");
  }

  private void paragraph(String text) {
    lines.add("");
    lines.add(text);
  }

  private void table(String... headings) {
    lines.add("");
    row(headings);
    lines.add("|---".repeat(headings.length) + "|");
  }

  private void row(String... cells) {
    lines.add(
        Stream.of(cells)
            .map(cell -> cell.replace("|", "\\|").replace('\n', ' '))
            .collect(Collectors.joining(" | ", "| ", " |")));
  }
}
