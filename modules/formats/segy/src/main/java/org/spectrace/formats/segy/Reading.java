package org.spectrace.formats.segy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spectrace.core.model.InputException;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;

/** One file being opened: what the user has said about it, and what there is to tell them. */
final class Reading {
  private final SharedFile file;
  private final Values options;
  private final List<String> warnings = new ArrayList<>();

  Reading(SharedFile file, Values options) {
    this.file = file;
    this.options = options;
  }

  SharedFile file() {
    return file;
  }

  <T> Optional<T> option(Parameter<T> override) {
    return options.find(override);
  }

  /** Whether to detect only what release 1.0.0 did. */
  boolean isLegacy() {
    return option(Overrides.LEGACY_HEADERS).orElse(false);
  }

  /** Notes an assumption. The file's name is put before the rest of the sentence. */
  void warn(String predicate) {
    warnings.add(file.name() + " " + predicate);
  }

  /** Why the file cannot be read. Its path is put before the rest of the sentence. */
  InputException refusal(String predicate) {
    return new InputException(file.path() + " " + predicate);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
