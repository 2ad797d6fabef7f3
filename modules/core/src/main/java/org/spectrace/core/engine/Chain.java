package org.spectrace.core.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.spectrace.core.model.InputException;

/**
 * An analysis as the user states it: filters, then at most one transform, then attributes.
 *
 * @param calls the steps in order; none for the traces as they are
 */
public record Chain(List<StepCall> calls) {
  /** No step: the traces as they are. */
  public static final Chain EMPTY = new Chain(List.of());

  /** Copies the calls. */
  public Chain {
    calls = List.copyOf(calls);
  }

  /** A chain of the given calls. */
  public static Chain of(StepCall... calls) {
    return new Chain(List.of(calls));
  }

  /**
   * Reads a chain as it is typed in a shell, where each step's id is followed by its options.
   * Values are checked later, against the data.
   *
   * @throws InputException if an option comes before any step
   */
  public static Chain parse(String text) {
    List<StepCall> calls = new ArrayList<>();
    Deque<String> words = new ArrayDeque<>(ShellWords.split(text));
    while (!words.isEmpty()) {
      String word = words.remove();
      if (!word.startsWith("--")) {
        calls.add(StepCall.of(word));
      } else if (calls.isEmpty()) {
        throw new InputException(word + " must follow the step that it belongs to.");
      } else {
        StepCall call = calls.remove(calls.size() - 1);
        int equals = word.indexOf('=');
        if (equals > 0) {
          calls.add(call.with(word.substring(2, equals), word.substring(equals + 1)));
        } else {
          boolean alone =
              words.isEmpty() || words.element().startsWith("--") || isSwitch(call, word);
          calls.add(call.with(word.substring(2), alone ? "true" : words.remove()));
        }
      }
    }
    return new Chain(calls);
  }

  private static boolean isSwitch(StepCall call, String option) {
    return Steps.installed().find(call.id()).stream()
        .flatMap(step -> step.parameters().stream())
        .anyMatch(parameter -> parameter.isFlag() && parameter.toString().equals(option));
  }

  /** This chain with one more step at its end. */
  public Chain then(StepCall call) {
    return new Chain(Stream.concat(calls.stream(), Stream.of(call)).toList());
  }

  /** The chain as command-line arguments. Switches are written {@code --name=true}. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    for (StepCall call : calls) {
      words.add(call.id());
      call.options()
          .forEach(
              (name, value) -> {
                // Joined where the two words could not be told apart without the declaration.
                boolean joined =
                    value.equals("true") || value.equals("false") || value.startsWith("--");
                words.addAll(
                    joined ? List.of("--" + name + "=" + value) : List.of("--" + name, value));
              });
    }
    return words;
  }

  /** The chain as it is typed in a shell; {@link #parse} reads it back. */
  @Override
  public String toString() {
    return ShellWords.join(words());
  }
}
