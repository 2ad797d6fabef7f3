package org.spectrace.batch.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.spectrace.core.model.Progress;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.verb.Invocation;
import org.spectrace.core.verb.Usage;
import picocli.CommandLine.ParseResult;

/** The parsed arguments and the terminal, as a module's verb sees them. */
record ParsedInvocation(ParseResult arguments, Terminal terminal) implements Invocation {
  @Override
  public Path input(int index) {
    return Specs.file(arguments, index);
  }

  @Override
  public Optional<Path> output() {
    return Specs.verbOption(arguments, "--output").filter(text -> !text.isEmpty()).map(Path::of);
  }

  @Override
  public boolean overwrite() {
    return arguments.matchedOptionValue(Outputs.OVERWRITE.toString(), false);
  }

  @Override
  public boolean json() {
    return Json.wanted(arguments);
  }

  @Override
  public Optional<String> text(Usage.Text option) {
    return Specs.verbOption(arguments, option.toString());
  }

  @Override
  public Map<String, String> given(List<Parameter<?>> parameters) {
    return Specs.verbOptions(arguments, parameters);
  }

  @Override
  public Volume open(Path file) {
    return Inputs.open(file, given(Inputs.options()), terminal);
  }

  @Override
  public <T> T withProgress(String task, Function<Progress, T> work) {
    try (ProgressBar bar = new ProgressBar(task, terminal)) {
      return work.apply(bar);
    }
  }

  @Override
  public void print(String line) {
    terminal.out().println(Terminal.printable(line));
  }

  @Override
  public void printJson(Object tree) {
    Json.printWithNulls(tree, terminal);
  }

  @Override
  public void warn(List<String> sentences) {
    terminal.warn(sentences);
  }
}
