package org.spectrace.batch.command;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.step.Step;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code spectrace list}: the enabled steps. */
final class ListVerb implements Verb {
  private static final String MARKDOWN = "--markdown";

  @Override
  public String name() {
    return "list";
  }

  @Override
  public String summary() {
    return "List the enabled steps.";
  }

  @Override
  public void declare(CommandSpec spec) {
    Json.declare(spec);
    spec.addOption(
        OptionSpec.builder(MARKDOWN)
            .description("Print every step's options and outputs as Markdown.")
            .build());
  }

  /** The steps in the order that they take in a chain, then by id. */
  static List<Step> inOrder(Steps steps) {
    return steps.all().stream()
        .sorted(Comparator.comparing(Step::kind).thenComparing(Step::id))
        .toList();
  }

  @Override
  public void execute(ParseResult arguments, Terminal terminal) {
    if (Json.wanted(arguments)) {
      Json.print(inOrder(Steps.installed()).stream().map(ListVerb::describe).toList(), terminal);
      return;
    }
    if (arguments.hasMatchedOption(MARKDOWN)) {
      Reference.lines(Steps.installed()).forEach(terminal.out()::println);
      return;
    }
    printTable(terminal);
  }

  static void printTable(Terminal terminal) {
    List<Step> steps = inOrder(Steps.installed());
    int width = steps.stream().mapToInt(step -> step.id().length()).max().orElse(1);
    for (Step step : steps) {
      terminal
          .out()
          .println(
              String.format(
                  Locale.ROOT,
                  "%-" + width + "s  %-9s  %s",
                  step.id(),
                  step.kind().word(),
                  step.declaration().summary()));
    }
  }

  private static Map<String, Object> describe(Step step) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("id", step.id());
    entry.put("kind", step.kind().word());
    entry.put("module", Steps.installed().moduleOf(step.id()).orElse(""));
    entry.put("title", step.declaration().title());
    entry.put("category", step.declaration().category());
    entry.put("summary", step.declaration().summary());
    return entry;
  }
}
