package org.spectrace.boot;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import org.spectrace.boot.modules.Refusal;

/** Chooses between the batch command and the desktop. */
public final class Main {
  private static final Set<String> COMMANDS =
      Set.of("info", "list", "run", "synth", "render", "track", "modules", "help");

  /** These compute nothing, and start sooner without the Vector API. */
  private static final Set<String> LIGHT =
      Set.of("list", "modules", "help", "--help", "--version", "--complete");

  private Main() {}

  /** Runs the command that the arguments name, or opens them as files on the desktop. */
  public static void main(String[] args) throws ReflectiveOperationException {
    try {
      Installation installation = Installation.ofThisProcess();
      installation.publishSettings();
      if (args.length == 0 || !LIGHT.contains(args[0])) {
        VectorApi.load();
      }
      if (args.length > 0 && isCommand(args[0])) {
        System.exit(Batch.run(installation, args));
      }
      Desktop.start(installation, List.of(args));
    } catch (CannotStart e) {
      System.err.println(e.getMessage());
      System.exit(e.exitCode());
    } catch (Refusal e) {
      System.err.println(e.getMessage());
      System.exit(2);
    } catch (IOException | UncheckedIOException e) {
      System.err.println("Spectrace cannot read its own files (" + e + "); install it again.");
      System.exit(1);
    }
  }

  /** A mistyped command counts as one, so that it gets an error and not a window. */
  static boolean isCommand(String word) {
    if (COMMANDS.contains(word) || word.startsWith("-")) {
      return true;
    }
    boolean looksLikePath = word.contains(".") || word.contains("/") || word.contains("\\");
    return !looksLikePath && !new File(word).isFile();
  }
}
