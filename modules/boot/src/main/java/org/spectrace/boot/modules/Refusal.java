package org.spectrace.boot.modules;

/** A change that was not made, with the cause and the way out in one sentence. */
public final class Refusal extends RuntimeException {
  Refusal(String sentence) {
    super(sentence);
  }

  Refusal(String sentence, Throwable cause) {
    super(sentence, cause);
  }
}
