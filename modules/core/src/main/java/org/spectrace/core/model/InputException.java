package org.spectrace.core.model;

/**
 * A fault in the user's file or options. The message is a sentence with the cause and the way out.
 */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A fault explained by the sentence. */
  public InputException(String sentence) {
    super(sentence);
  }

  /** A fault explained by the sentence, with the technical cause kept for {@code --debug}. */
  public InputException(String sentence, Throwable cause) {
    super(sentence, cause);
  }
}
