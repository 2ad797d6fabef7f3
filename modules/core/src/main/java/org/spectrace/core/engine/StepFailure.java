package org.spectrace.core.engine;

import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.spectrace.core.model.InputException;

/** A fault in a step's own code. It stops that analysis and nothing else. */
public final class StepFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String stepId;

  private StepFailure(String stepId, Throwable cause) {
    super(
        "The step '"
            + stepId
            + "'"
            + StepModules.lastKnown(stepId).map(module -> " of the module " + module).orElse("")
            + " failed ("
            + cause
            + "); report this to the module's authors.",
        cause);
    this.stepId = stepId;
  }

  /** What to throw for something that a step's code threw. */
  static RuntimeException blame(String stepId, Throwable thrown) {
    if (thrown instanceof OutOfMemoryError memory) {
      throw memory;
    }
    boolean blameless =
        thrown instanceof InputException
            || thrown instanceof CancellationException
            || thrown instanceof UncheckedIOException
            || thrown instanceof StepFailure;
    return blameless ? (RuntimeException) thrown : new StepFailure(stepId, thrown);
  }

  /** Calls a step's code, blaming the step for what goes wrong. */
  public static <T> T guarded(String stepId, Supplier<T> code) {
    try {
      return code.get();
    } catch (Throwable e) {
      throw blame(stepId, e);
    }
  }

  /** The same as {@link #guarded}, for code that gives nothing. */
  public static void guard(String stepId, Runnable code) {
    try {
      code.run();
    } catch (Throwable e) {
      throw blame(stepId, e);
    }
  }

  /** The id of the step that failed. */
  public String stepId() {
    return stepId;
  }
}
