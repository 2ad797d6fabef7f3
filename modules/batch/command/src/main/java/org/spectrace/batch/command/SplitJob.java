package org.spectrace.batch.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.StepCall;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.io.Pieces;
import org.spectrace.core.io.Volumes;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.ParameterType;
import picocli.CommandLine.ParseResult;

/**
 * All that a worker needs to repeat a run's plan, as text. It is never stored, and both ends have
 * the same modules, so it has no version.
 */
record SplitJob(Map<String, String> entries) {
  private static final String READER = "reader.";

  record Planned(Analysis analysis, Request request) {}

  /** Paths become absolute, as a worker has a working folder of its own. */
  static SplitJob of(ParseResult arguments, Analysis analysis) {
    Map<String, String> entries = new HashMap<>(Crop.options(arguments));
    Specs.verbOptions(arguments, Inputs.options())
        .forEach((name, text) -> entries.put(READER + name, text));
    Specs.verbOption(arguments, Outputs.THREADS.toString())
        .ifPresent(text -> entries.put("threads", text));
    entries.put("input", Specs.file(arguments).toAbsolutePath().toString());
    entries.put(
        "chain",
        new Chain(analysis.chain().calls().stream().map(SplitJob::withAbsolutePaths).toList())
            .toString());
    entries.put("stamps", stampsOf(analysis));
    return new SplitJob(entries);
  }

  private static StepCall withAbsolutePaths(StepCall call) {
    StepCall changed = call;
    for (Parameter<?> parameter : Steps.installed().get(call.id()).parameters()) {
      String text = call.options().get(parameter.name());
      if (text != null && parameter.type() instanceof ParameterType.InputFile) {
        changed = changed.with(parameter.name(), Path.of(text).toAbsolutePath().toString());
      }
    }
    return changed;
  }

  SplitJob in(Pieces pieces) {
    Map<String, String> more = new HashMap<>(entries);
    more.put("folder", pieces.folder().toString());
    more.put("format", pieces.format());
    more.put("bytes", Long.toString(pieces.bytesEach()));
    more.put("pieces", Integer.toString(pieces.count()));
    return new SplitJob(more);
  }

  Pieces pieces() {
    return new Pieces(
        Path.of(get("folder")),
        get("format"),
        Long.parseLong(get("bytes")),
        Integer.parseInt(get("pieces")));
  }

  Optional<Integer> threads() {
    return Optional.ofNullable(entries.get("threads")).map(Outputs.THREADS::parse);
  }

  /** Opens the input, which stays open, and plans as the leader did. */
  Planned plan(Progress progress) {
    Path input = Path.of(get("input"));
    if (!Files.isReadable(input)) {
      throw new InputException(
          input
              + " cannot be read by a worker; put it where all machines share it under one path.");
    }
    Map<String, String> overrides = new HashMap<>();
    entries.forEach(
        (key, text) -> {
          if (key.startsWith(READER)) {
            overrides.put(key.substring(READER.length()), text);
          }
        });
    Volume volume = Volumes.open(input, overrides, progress);
    try {
      Analysis analysis = Analysis.plan(volume, Chain.parse(get("chain")));
      requireSameInputs(analysis);
      return new Planned(analysis, Crop.of(entries, volume));
    } catch (RuntimeException e) {
      volume.close();
      throw e;
    }
  }

  void requireSameInputs(Analysis analysis) {
    if (!stampsOf(analysis).equals(get("stamps"))) {
      throw new InputException(
          "An input file changed during the run, or differs between machines; run again on files that all share and nothing writes to.");
    }
  }

  private static String stampsOf(Analysis analysis) {
    return analysis.inputFiles().stream()
        .map(file -> file.toFile().length() + "@" + file.toFile().lastModified())
        .collect(Collectors.joining(" "));
  }

  private String get(String key) {
    return Objects.requireNonNull(entries.get(key), key);
  }
}
