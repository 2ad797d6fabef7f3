package org.spectrace.batch.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What a shell may put in place of the last word, from the parser's own declarations. */
final class Completion {
  /** The first argument with which the scripts in the application's completion folder ask. */
  static final String REQUEST = "--complete";

  private final Map<String, String> offers = new LinkedHashMap<>();

  private Completion() {}

  /** Prints a line for each word: the word, a tab and its meaning. None means a file name. */
  static void print(List<Verb> verbs, List<String> words, Terminal terminal) {
    Completion completion = new Completion();
    String typed = words.isEmpty() ? "" : words.get(words.size() - 1);
    completion.offer(verbs, words.subList(0, Math.max(0, words.size() - 1)), typed.startsWith("-"));
    completion.offers.forEach(
        (word, meaning) -> {
          if (word.startsWith(typed)) {
            terminal.out().print((word + "\t" + meaning).strip() + "\n");
          }
        });
  }

  private void offer(List<Verb> verbs, List<String> before, boolean option) {
    if (before.isEmpty()) {
      verbs.forEach(verb -> offers.put(verb.name(), verb.summary()));
      offers.put("help", "Show the options of a command or a step.");
      if (option) {
        offers.put("--help", "Show the commands.");
        offers.put("--version", "Print the version.");
      }
    } else if (before.equals(List.of("help"))) {
      verbs.forEach(verb -> offers.put(verb.name(), verb.summary()));
      offerSubcommands(declared(new RunVerb()));
    } else {
      verbs.stream()
          .filter(verb -> verb.name().equals(before.get(0)))
          .forEach(verb -> offerAfter(declared(verb), before.subList(1, before.size()), option));
    }
  }

  private void offerAfter(CommandSpec verb, List<String> words, boolean option) {
    CommandSpec current = verb;
    boolean hasArgument = false;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      // A step lists the verb's options too, but hidden and without their choices.
      OptionSpec given =
          Optional.ofNullable(current.optionsMap().get(word))
              .filter(own -> !own.hidden())
              .orElse(verb.optionsMap().get(word));
      CommandLine next = verb.subcommands().get(word);
      if (given != null && given.type() != boolean.class && !given.usageHelp()) {
        if (++i == words.size()) {
          offerValues(given);
          return;
        }
      } else if (next != null && (current.equals(verb) || verb.subcommandsRepeatable())) {
        current = next.getCommandSpec();
      } else if (!word.startsWith("-")) {
        hasArgument = true;
      }
    }
    if (option) {
      offerOptions(current);
      offerOptions(verb);
    } else if (!hasArgument && !verb.positionalParameters().isEmpty()) {
      offerValues(verb.positionalParameters().get(0));
    } else if (current.equals(verb) || verb.subcommandsRepeatable()) {
      offerSubcommands(verb);
    } else {
      current.positionalParameters().forEach(this::offerValues);
    }
  }

  private void offerValues(ArgSpec argument) {
    if (argument.completionCandidates() != null) {
      argument.completionCandidates().forEach(value -> offers.put(value, ""));
    }
  }

  private void offerOptions(CommandSpec spec) {
    for (OptionSpec option : spec.options()) {
      if (!option.hidden()) {
        List.of(option.names())
            .forEach(name -> offers.putIfAbsent(name, meaning(option.description())));
      }
    }
  }

  private void offerSubcommands(CommandSpec spec) {
    spec.subcommands()
        .forEach(
            (name, command) -> {
              var usage = command.getCommandSpec().usageMessage();
              if (!usage.hidden()) {
                offers.put(name, meaning(usage.description()));
              }
            });
  }

  private static CommandSpec declared(Verb verb) {
    CommandSpec spec = Specs.command(verb.name(), verb.summary());
    verb.declare(spec);
    return spec;
  }

  private static String meaning(String[] description) {
    return String.join(" ", description).replace("%%", "%").replaceAll("\\s+", " ");
  }
}
