package org.spectrace.core.step;

import java.util.List;
import java.util.Locale;
import org.spectrace.core.parameter.Parameter;

/** One link of an analysis chain. */
public sealed interface Step permits Filter, Transform, Attribute {
  /** The step's place in a chain: filters, then at most one transform, then attributes. */
  enum Kind {
    /** Traces in, traces out. */
    FILTER,
    /** A trace in, a time-frequency plane out. */
    TRANSFORM,
    /** A plane or a trace in, values out. */
    ATTRIBUTE;

    /** The kind in lower case. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The step's id, title, parameters and outputs. */
  Declaration declaration();

  /** The step's place in a chain. */
  Kind kind();

  /** The step's name on the command line. */
  default String id() {
    return declaration().id();
  }

  /** Everything a user can set: the declared parameters and those common to the step's kind. */
  default List<Parameter<?>> parameters() {
    return declaration().parameters();
  }
}
