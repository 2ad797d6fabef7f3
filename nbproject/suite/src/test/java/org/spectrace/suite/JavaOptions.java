package org.spectrace.suite;

import java.util.Map;

/** How the tests start the application's JVM. */
enum JavaOptions {
  /** As users get it, with the vector kernels. */
  SHIPPED(""),

  /**
   * Without the optimising compiler, which takes half the processor time of a short run. The vector
   * kernels cannot do without it.
   */
  BRIEF("-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dspectrace.vector=false"),

  /** The same, with a small heap. */
  CRAMPED(BRIEF.words + " -Xmx256m");

  static final String VARIABLE = "SPECTRACE_JAVA_OPTS";

  private final String words;

  JavaOptions(String words) {
    this.words = words;
  }

  /** Puts these before any options that an environment has. */
  void addTo(Map<String, String> environment) {
    environment.put(VARIABLE, words + " " + environment.getOrDefault(VARIABLE, ""));
  }
}
