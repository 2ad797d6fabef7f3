package org.spectrace.batch.command;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.spectrace.core.io.Destination;
import org.spectrace.core.io.Staging;

/** Text files that go with a synthetic model. Making this checks that they can be written. */
final class CompanionFiles {
  private final List<Supplier<Stream<String>>> contents;
  private final Destination destination;

  CompanionFiles(Path folder, Map<String, Supplier<Stream<String>>> files, boolean overwrite) {
    contents = List.copyOf(files.values());
    destination =
        Destination.of(files.keySet().stream().map(folder::resolve).toList(), List.of(), overwrite);
  }

  /** Writes all or none, and lists them. */
  void write(Terminal terminal) {
    try (Staging staging = Staging.begin(destination)) {
      for (int i = 0; i < contents.size(); i++) {
        try (Stream<String> lines = contents.get(i).get();
            Writer out = Files.newBufferedWriter(staging.path(i))) {
          for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
            out.append(each.next()).append('\n');
          }
        }
      }
      staging.commit();
    } catch (IOException e) {
      throw destination.failure(e);
    }
    Outputs.list(destination.files(), terminal);
  }
}
