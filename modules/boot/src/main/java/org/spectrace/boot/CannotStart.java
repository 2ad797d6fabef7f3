package org.spectrace.boot;

/** A reason not to start, worded for the user. */
final class CannotStart extends Exception {
  private final int exitCode;

  CannotStart(int exitCode, String message) {
    super(message);
    this.exitCode = exitCode;
  }

  int exitCode() {
    return exitCode;
  }
}
