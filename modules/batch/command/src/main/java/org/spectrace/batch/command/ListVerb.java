package org.spectrace.batch.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.step.Step;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code spectrace list}: the enabled steps. */
final class ListVerb implements Verb {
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
  }

  /** The steps in the order that they take in a chain, then by id. */
  static List<Step> inOrder(Steps steps) {
    return steps.all().stream()
        .sorted(Comparator.comparing(Step::kind).thenComparing(Step::id))
        .toList();
  }

  @Override
  public void execute(ParseResult arguments, Terminal terminal) {
    List<Step> steps = inOrder(Steps.installed());
    if (Json.wanted(arguments)) {
      Json.print(steps.stream().map(ListVerb::describe).toList(), terminal);
      return;
    }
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
    entry.put("module", moduleOf(step));
    entry.put("title", step.declaration().title());
    entry.put("category", step.declaration().category());
    entry.put("summary", step.declaration().summary());
    return entry;
  }

  /** The code name in the manifest of the step's jar; outside a module, the step's package. */
  static String moduleOf(Step step) {
    Class<?> type = step.getClass();
    java.net.URL resource = type.getResource("/" + type.getName().replace('.', '/') + ".class");
    try {
      if (resource != null
          && resource.openConnection() instanceof java.net.JarURLConnection jar
          && jar.getManifest() != null) {
        String codeName = jar.getMainAttributes().getValue("OpenIDE-Module");
        if (codeName != null) {
          return codeName.replaceFirst("/.*", "");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          "The module of " + step.id() + " could not be read; reinstall it.", e);
    }
    return type.getPackageName();
  }
}
