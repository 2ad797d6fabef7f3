package org.spectrace.boot;

/** Makes the Vector API available without the warning that {@code --add-modules} prints. */
final class VectorApi {
  private VectorApi() {}

  /** Needs the {@code Add-Exports} line in this jar's manifest. */
  static void load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException e) {
      // A trimmed runtime lacks the module. The plain kernels give the same answers, more slowly.
    }
  }
}
