package org.spectrace.suite;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spectrace.core.engine.ShellWords;

/**
 * The command in this JVM, for checks to which a process adds nothing. A JVM cannot change its
 * folder, so names of files are given in full, and the folder is taken out of what is printed.
 */
record InProcess(Path folder) implements CommandRunner {
  private static @Nullable Application shared;

  @Override
  public Launcher.Result run(String arguments) throws IOException {
    List<String> words = new ArrayList<>();
    String previous = "";
    for (String word : ShellWords.split(arguments)) {
      boolean file = previous.equals("-o") || word.matches("\\w[\\w/-]*\\.[a-z]+");
      words.add(file ? folder.resolve(word).toString() : word);
      previous = word;
    }
    try {
      Launcher.Result result = application().run(ShellWords.join(words));
      String prefix = folder + File.separator;
      return new Launcher.Result(
          result.exit(), result.out().replace(prefix, ""), result.err().replace(prefix, ""));
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  private static synchronized Application application() throws IOException {
    if (shared == null) {
      shared = new Application();
    }
    return shared;
  }
}
