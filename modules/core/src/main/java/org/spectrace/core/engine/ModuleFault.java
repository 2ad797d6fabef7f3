package org.spectrace.core.engine;

import java.lang.reflect.InvocationTargetException;

/**
 * Something of a module's that could not be loaded, and is left out.
 *
 * @param module the module's code name
 * @param reason what went wrong, as a clause
 */
public record ModuleFault(String module, String reason) {
  /** A fault from what a class threw. */
  static ModuleFault of(String module, String className, Throwable thrown) {
    boolean wrapped =
        thrown instanceof InvocationTargetException
            || thrown instanceof ExceptionInInitializerError;
    Throwable cause = wrapped && thrown.getCause() != null ? thrown.getCause() : thrown;
    return new ModuleFault(module, className + ": " + cause);
  }

  /** The sentence for the user. */
  public String sentence() {
    return "The module "
        + module
        + " failed to load ("
        + reason
        + "); update or disable it, or report this to its authors.";
  }
}
