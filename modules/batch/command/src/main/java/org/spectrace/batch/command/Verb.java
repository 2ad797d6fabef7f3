package org.spectrace.batch.command;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One of the words that follow {@code spectrace}. */
interface Verb {
  String name();

  /** One line for the list of commands. */
  String summary();

  /**
   * Adds the verb's arguments. Only the verb that was typed is asked, which keeps start-up short.
   */
  void declare(CommandSpec spec);

  /** A chance to rewrite the words that the declared verb will parse. */
  default List<String> prepare(CommandSpec spec, List<String> words) {
    return words;
  }

  void execute(ParseResult arguments, Terminal terminal);
}
