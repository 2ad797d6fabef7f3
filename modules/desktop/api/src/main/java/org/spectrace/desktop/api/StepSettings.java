package org.spectrace.desktop.api;

import org.spectrace.core.engine.StepCall;
import org.spectrace.core.parameter.DataShape;
import org.spectrace.core.step.Step;

/** One step of the current chain, as its parameter panel sees it. The desktop implements it. */
public interface StepSettings {
  /** The step. */
  Step step();

  /** The data that it runs on, which decides defaults and limits. */
  DataShape data();

  /** The options now in force. */
  StepCall call();

  /** Changes the options and recomputes. Invalid options get a dialog and change nothing. */
  void apply(StepCall changed);
}
