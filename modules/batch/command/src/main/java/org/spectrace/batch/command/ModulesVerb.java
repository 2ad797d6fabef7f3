package org.spectrace.batch.command;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.spectrace.boot.modules.Dependency;
import org.spectrace.boot.modules.Descriptor;
import org.spectrace.boot.modules.Listing;
import org.spectrace.boot.modules.Modules;
import org.spectrace.boot.modules.Outcome;
import org.spectrace.boot.modules.Refusal;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.InputException;
import org.spectrace.core.step.Step;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code spectrace modules}: what Tools &gt; Plugins does, with no display. */
final class ModulesVerb implements Verb {
  private static final String FROM = "--from";

  @Override
  public String name() {
    return "modules";
  }

  @Override
  public String summary() {
    return "List, install, update, uninstall, enable or disable modules.";
  }

  @Override
  public void declare(CommandSpec spec) {
    Json.declare(withCentre(action(spec, "list", "List the installed and available modules.")));
    withCentre(
        withNames(action(spec, "install", "Install modules or NBM files, and what they need."), 1));
    withCentre(withNames(action(spec, "update", "Update modules; with no name, all."), 0));
    withNames(action(spec, "uninstall", "Remove modules that no other needs."), 1);
    withNames(action(spec, "enable", "Enable modules, and what they need."), 1);
    withNames(action(spec, "disable", "Disable modules that no enabled one needs."), 1);
  }

  private static CommandSpec action(CommandSpec parent, String name, String summary) {
    CommandSpec spec = Specs.command(name, summary);
    parent.addSubcommand(name, spec);
    return spec;
  }

  private static CommandSpec withNames(CommandSpec spec, int fewest) {
    boolean present = !List.of("install", "enable").contains(spec.name());
    return spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel("NAME")
            .completionCandidates(present ? ModulesVerb::stepIds : List.of())
            .arity(fewest + "..*")
            .required(fewest > 0)
            .type(List.class)
            .auxiliaryTypes(String.class)
            .description("A module's code name, or the id of its step.")
            .build());
  }

  private static Iterator<String> stepIds() {
    return Steps.installed().all().stream().map(Step::id).iterator();
  }

  private static CommandSpec withCentre(CommandSpec spec) {
    return spec.addOption(
        OptionSpec.builder(FROM)
            .paramLabel("FOLDER|URL")
            .type(String.class)
            .description("The update centre, in place of the one in the settings.")
            .build());
  }

  @Override
  public void execute(ParseResult arguments, Terminal terminal) {
    if (!arguments.hasSubcommand()) {
      throw new InputException(
          "modules needs one of list, install, update, uninstall, enable and disable; see 'spectrace modules --help'.");
    }
    ParseResult action = arguments.subcommand();
    Modules modules = Modules.ofThisProcess();
    if (action.hasMatchedOption(FROM)) {
      modules = modules.from(action.matchedOptionValue(FROM, ""));
    }
    List<String> names =
        action.matchedPositionalValue(0, List.<String>of()).stream()
            .map(ModulesVerb::moduleFor)
            .toList();
    try {
      switch (action.commandSpec().name()) {
        case "install" -> report(modules.install(names), terminal);
        case "update" -> report(modules.update(names), terminal);
        case "uninstall" -> report(modules.uninstall(names), terminal);
        case "enable" -> report(modules.enable(names), terminal);
        case "disable" -> report(modules.disable(names), terminal);
        default -> print(modules.list(w -> terminal.warn(List.of(w))), action, terminal);
      }
    } catch (Refusal e) {
      throw new InputException(String.valueOf(e.getMessage()), e);
    }
  }

  /** Steps are loaded only for a word that could be an id, so a failing one can be removed. */
  private static String moduleFor(String word) {
    return word.contains(".") ? word : Steps.installed().moduleOf(word).orElse(word);
  }

  private static void report(Outcome outcome, Terminal terminal) {
    terminal.warn(outcome.warnings());
    outcome.done().forEach(terminal.out()::println);
    if (outcome.done().isEmpty()) {
      terminal.out().println("Nothing newer is in the update centre.");
    }
  }

  private static void print(List<Listing> listings, ParseResult action, Terminal terminal) {
    if (Json.wanted(action)) {
      Json.print(listings.stream().map(ModulesVerb::describe).toList(), terminal);
      return;
    }
    int width = listings.stream().mapToInt(l -> l.module().codeName().length()).max().orElse(1);
    String category = "";
    for (Listing listing : listings) {
      Descriptor module = listing.module();
      if (!module.category().equals(category)) {
        category = module.category();
        terminal.out().println(Terminal.printable(category));
      }
      String line =
          String.format(
              Locale.ROOT,
              "  %-" + width + "s  %-7s  %-9s  %s%s%s",
              module.codeName(),
              module.version(),
              listing.state().word(),
              module.title(),
              listing.update().map(version -> " (" + version + " is available)").orElse(""),
              listing.problem().map(problem -> " (" + problem + ")").orElse(""));
      terminal.out().println(Terminal.printable(line));
    }
  }

  private static Map<String, Object> describe(Listing listing) {
    Descriptor module = listing.module();
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("module", module.codeName());
    entry.put("version", module.version().toString());
    entry.put("state", listing.state().word());
    entry.put("title", module.title());
    entry.put("category", module.category());
    entry.put("description", module.description());
    entry.put("needs", module.needs().stream().map(Dependency::codeName).toList());
    listing.update().ifPresent(version -> entry.put("update", version.toString()));
    listing.problem().ifPresent(problem -> entry.put("problem", problem));
    return entry;
  }
}
