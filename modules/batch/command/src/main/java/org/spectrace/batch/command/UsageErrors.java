package org.spectrace.batch.command;

import java.util.List;
import org.spectrace.core.engine.Steps;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The parser's complaints as one sentence with the way out. */
final class UsageErrors {
  private UsageErrors() {}

  static String sentenceFor(CommandLine.ParameterException error) {
    CommandSpec spec = error.getCommandLine().getCommandSpec();
    String help = "see '" + spec.qualifiedName() + " --help'.";
    if (!(error instanceof CommandLine.UnmatchedArgumentException unmatched)
        || unmatched.getUnmatched().isEmpty()) {
      return String.valueOf(error.getMessage()).replaceAll("\\.$", "") + "; " + help;
    }
    String word = unmatched.getUnmatched().get(0);
    if (word.startsWith("-")) {
      return spec.name() + " has no option " + word + "; " + help;
    }
    List<String> path = List.of(spec.qualifiedName().split(" ", -1));
    if (Steps.installed().find(word).isEmpty() && Steps.installed().moduleOf(word).isPresent()) {
      return Steps.installed().whyMissing(word);
    }
    if (path.size() == 1) {
      return "'" + word + "' is neither a command nor an existing file; " + help;
    }
    return path.get(1).equals("run")
        ? Steps.installed().whyMissing(word)
        : "'" + word + "' is not expected here; " + help;
  }
}
