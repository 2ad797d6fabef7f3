package org.spectrace.batch.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.Recipe;
import org.spectrace.core.model.InputException;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The options of {@code run} that replay a chain from a file, and save one to a file. */
record RecipeOptions(Optional<Path> replayed, Optional<Path> saved) {
  private static final Parameter<Path> REPLAY =
      Parameter.file("recipe", "Recipe").help("Run the steps in this file.");
  private static final Parameter<Path> SAVE =
      Parameter.file("save-recipe", "Save recipe")
          .help("Also write the steps to this file, with every default spelled out.");
  private static final List<Parameter<?>> OPTIONS = List.of(REPLAY, SAVE);

  static void declare(CommandSpec spec) {
    Specs.addOptions(spec, OPTIONS);
  }

  static RecipeOptions of(ParseResult arguments) {
    Values values = Values.of(OPTIONS, Specs.verbOptions(arguments, OPTIONS));
    return new RecipeOptions(values.find(REPLAY), values.find(SAVE));
  }

  /** The recipe's chain, or else the one that was typed. */
  Chain chain(Chain typed) {
    if (replayed.isPresent() && !typed.calls().isEmpty()) {
      throw new InputException(
          REPLAY + " and the steps after it both say what to run; give one or the other.");
    }
    return replayed.map(Recipe::read).orElse(typed);
  }

  /**
   * Checks that the recipe can be saved, writes the results, and then saves it.
   *
   * @param inputs every file that the run reads
   */
  void saveAfter(
      Outputs.Plan results, Chain chain, List<Path> inputs, boolean overwrite, Terminal terminal) {
    Optional<Destination> destination =
        saved.map(file -> Destination.of(List.of(file), inputs, overwrite));
    if (saved.isPresent() && results.files().stream().anyMatch(file -> clash(file, saved.get()))) {
      throw new InputException(
          saved.get() + " is taken by the output; give " + SAVE + " another name.");
    }
    results.write().run();
    destination.ifPresent(
        file -> {
          Recipe.write(chain, file);
          Outputs.list(file.files(), terminal);
        });
  }

  private static boolean clash(Path output, Path recipe) {
    Path one = output.toAbsolutePath().normalize();
    Path other = recipe.toAbsolutePath().normalize();
    return one.startsWith(other) || other.startsWith(one);
  }
}
