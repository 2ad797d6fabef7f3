package org.spectrace.core.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.StepModules;
import org.spectrace.core.model.InputException;

/**
 * A chain as a small text file: a line that names the format and its version, then a step on each
 * line as it is typed in a shell. A line {@code @module STEP MODULE} says where a step comes from.
 * Blank lines and lines that start with {@code #} are ignored.
 */
public final class Recipe {
  /** The usual file extension. */
  public static final String EXTENSION = "recipe";

  private static final String NAME = "spectrace-recipe";
  private static final int VERSION = 1;
  private static final Pattern HEADING = Pattern.compile(NAME + "\\s+(\\d{1,9})");
  private static final Pattern MODULE = Pattern.compile("@module\\s+(\\S+)\\s+(\\S+)");
  private static final Pattern LAST_SWITCH = Pattern.compile("(^|\\s)--[a-z0-9-]+$");
  private static final long MOST_BYTES = 1 << 20;

  private Recipe() {}

  /**
   * The text of a recipe. Pass {@code Analysis.chain()}, so that no later default can change it.
   */
  public static String text(Chain chain) {
    StringBuilder text = new StringBuilder(NAME + " " + VERSION + "\n");
    chain.calls().forEach(call -> text.append(Chain.of(call)).append('\n'));
    StepModules.of(chain)
        .forEach((id, module) -> text.append("@module " + id + " " + module + "\n"));
    return text.toString();
  }

  /** Writes a recipe, whole or not at all, to the destination's one file. */
  public static void write(Chain chain, Destination destination) {
    try (Staging staging = Staging.begin(destination)) {
      Files.writeString(staging.path(0), text(chain));
      staging.commit();
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }

  /**
   * Reads a recipe. Its steps need not be installed; {@link StepModules} learns of their modules.
   *
   * @throws InputException if the file is not a recipe, or is of a later version
   */
  public static Chain read(Path file) {
    List<String> lines =
        TextFile.read(file, MOST_BYTES)
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .toList();
    Matcher heading = HEADING.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (!heading.matches()) {
      throw new InputException(
          file + " is not a recipe; its first line must be '" + NAME + " " + VERSION + "'.");
    }
    if (Integer.parseInt(heading.group(1)) > VERSION) {
      throw new InputException(
          file + " is a recipe of version " + heading.group(1) + "; update Spectrace to read it.");
    }
    List<String> steps = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      Matcher module = MODULE.matcher(line);
      if (module.matches()) {
        StepModules.remember(module.group(1), module.group(2));
      } else if (line.startsWith("@")) {
        throw new InputException(
            file
                + " has the line '"
                + line
                + "'; write it as '@module STEP MODULE', or remove it.");
      } else {
        // Without its step's declaration, a switch would take the next step for its value.
        steps.add(LAST_SWITCH.matcher(line).replaceFirst("$0=true"));
      }
    }
    return Chain.parse(String.join("\n", steps));
  }
}
