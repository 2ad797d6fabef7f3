package org.spectrace.core.verb;

/**
 * A word that may follow {@code spectrace}, registered with {@code @ServiceProvider}. The command
 * parses its arguments, and gives its help and its completion. It cannot take the name of one of
 * the command's own verbs.
 */
public interface CommandVerb {
  /** The verb's name and arguments. It is asked for often, so it must be quick. */
  Usage usage();

  /**
   * Does the work, with no display.
   *
   * @throws org.spectrace.core.model.InputException for bad options or input, which gives exit code
   *     2; anything else gives 1
   */
  void run(Invocation invocation);
}
