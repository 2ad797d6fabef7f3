package org.spectrace.packager;

/** A mistake in what the admin gave, worded as one sentence with the way out. */
final class Refusal extends RuntimeException {
  Refusal(String sentence) {
    super(sentence);
  }

  Refusal(String sentence, Throwable cause) {
    super(sentence, cause);
  }
}
