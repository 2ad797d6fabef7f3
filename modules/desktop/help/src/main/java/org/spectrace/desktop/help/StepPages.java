package org.spectrace.desktop.help;

import static org.spectrace.desktop.help.Markdown.literal;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Code;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.ParameterType;
import org.spectrace.core.step.Declaration;
import org.spectrace.core.step.Output;
import org.spectrace.core.step.Step;
import org.spectrace.desktop.help.Page.Section;

/** Finds the help on a step. */
record StepPages(Manual manual, Steps steps) {
  private static final String REFERENCE = "reference";

  /**
   * For a step in the reference: the page with its id as name, the section with its id as heading,
   * the section whose table of steps lists it, or else its entry in the reference. Any other step
   * is an outside module's, and gets a page made from its declaration.
   */
  Optional<Place> find(String id) {
    Optional<Place> entry =
        manual.find(REFERENCE + "#" + id).filter(place -> place.page().section(id).isPresent());
    if (entry.isEmpty()) {
      return steps.find(id).map(step -> Place.topOf(manual.generated(describe(step))));
    }
    return manual
        .find(id)
        .or(() -> firstSection(section -> section.title().equals(id)))
        .or(() -> firstSection(section -> listsStep(section, id)))
        .or(() -> entry);
  }

  private Optional<Place> firstSection(Predicate<Section> wanted) {
    return manual.contents().stream()
        .filter(page -> !page.name().equals(REFERENCE))
        .flatMap(
            page ->
                page.sections().stream()
                    .filter(wanted)
                    .map(section -> new Place(page, section.anchor())))
        .findFirst();
  }

  private static boolean listsStep(Section section, String id) {
    return section.blocks().stream()
        .filter(block -> block instanceof TableBlock && Markdown.textOf(block).startsWith("Step "))
        .flatMap(table -> Markdown.all(TableCell.class, table))
        .filter(cell -> cell.getPrevious() == null)
        .flatMap(cell -> Markdown.all(Code.class, cell))
        .anyMatch(code -> code.getLiteral().equals(id));
  }

  private String describe(Step step) {
    Declaration declaration = step.declaration();
    StringBuilder page = new StringBuilder("# " + literal(declaration.title()) + "\n\n");
    page.append(literal(declaration.summary()) + "\n\n");
    page.append("On the command line, this " + step.kind().word() + " is `" + step.id() + "`.");
    steps
        .moduleOf(step.id())
        .ifPresent(module -> page.append(" It comes from the module " + literal(module) + "."));
    if (!step.parameters().isEmpty()) {
      page.append("\n\n## Parameters\n\nThe defaults are for a line sampled at 4 ms.\n\n");
      page.append("| Field | Option | Values | Default | Meaning |\n|---|---|---|---|---|\n");
      step.parameters().forEach(parameter -> page.append(row(cellsOf(parameter))));
    }
    if (!declaration.outputs().isEmpty()) {
      page.append("\n\n## Outputs\n\n| Output | Meaning |\n|---|---|\n");
      for (Output output : declaration.outputs()) {
        page.append(row(List.of(output.name(), output.unit().label(output.title(), Domain.TIME))));
      }
    }
    return page.toString();
  }

  private static List<String> cellsOf(Parameter<?> parameter) {
    return List.of(
        parameter.unit().label(parameter.title(), Domain.TIME),
        parameter.toString(),
        valuesOf(parameter.type()),
        parameter.isFlag() ? "Off" : parameter.defaultText(DataShape.TYPICAL).orElse(""),
        parameter.help());
  }

  private static String valuesOf(ParameterType<?> type) {
    if (type instanceof ParameterType.Choice<?> choice) {
      return String.join(", ", choice.words());
    } else if (type instanceof ParameterType.Decimal number) {
      return Numbers.exact(number.min()) + " to " + Numbers.exact(number.max());
    } else if (type instanceof ParameterType.Whole whole) {
      return whole.min() + " to " + whole.max();
    } else if (type instanceof ParameterType.Interval) {
      return "FROM:TO";
    } else if (type instanceof ParameterType.Several) {
      return "A list, or FROM:TO:STEP";
    }
    if (type instanceof ParameterType.Text) {
      return "Text";
    }
    return type instanceof ParameterType.Flag ? "On or off" : "A file";
  }

  private static String row(List<String> cells) {
    return "| " + String.join(" | ", cells.stream().map(Markdown::literal).toList()) + " |\n";
  }
}
