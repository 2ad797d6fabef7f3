package org.spectrace.batch.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import javax.tools.ToolProvider;

/**
 * A third party's module with the attribute {@code witness}, which passes traces on. Beside the
 * file that its option names, each process adds a hash of every trace that it begins to {@code
 * PID.worked}. If a file {@code hold} is there, the first to reach its 300th trace renames it
 * {@code PID.held}, and hangs.
 */
final class Witness {
  private static final String SOURCE =
      """
      package com.acme.witness;
      import java.io.*;
      import java.nio.file.*;
      import java.util.Arrays;
      import org.spectrace.core.model.*;
      import org.spectrace.core.parameter.*;
      import org.spectrace.core.step.*;
      public class Witness implements TraceAttribute {
        static final Parameter<Path> BESIDE = Parameter.file("beside", "Beside");
        static final java.util.concurrent.atomic.AtomicInteger SEEN = new java.util.concurrent.atomic.AtomicInteger();
        public Declaration declaration() {
          return Declaration.of("witness", "Witness", "Passes traces on.").withParameters(BESIDE)
              .withOutput(Unit.NONE, Output.Scale.SIGNED);
        }
        public TracePlan plan(Setup setup) {
          File folder = setup.get(BESIDE).toFile().getParentFile();
          long pid = ProcessHandle.current().pid();
          return TracePlan.of(Reach.NONE, () -> (input, span, outputs) -> {
            try {
              int seen = SEEN.incrementAndGet();
              int hash = Arrays.hashCode(Arrays.copyOfRange(input.trace(), span.from(), span.to()));
              Files.writeString(new File(folder, pid + ".worked").toPath(), hash + "\\n",
                  StandardOpenOption.CREATE, StandardOpenOption.APPEND);
              if (seen == 300 && new File(folder, "hold").renameTo(new File(folder, pid + ".held"))) {
                Thread.sleep(300_000);
              }
            } catch (IOException | InterruptedException e) {
              throw new IllegalStateException(e);
            }
            System.arraycopy(input.trace(), span.from(), outputs[0], span.from(), span.length());
          });
        }
      }
      """;

  private static final String STATUS =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <module name="com.acme.witness">
          <param name="autoload">false</param>
          <param name="eager">false</param>
          <param name="enabled">true</param>
          <param name="jar">modules/com-acme-witness.jar</param>
      </module>
      """;

  private Witness() {}

  static void install(Path home, Path user, Path scratch) throws IOException {
    Path source = Files.writeString(scratch.resolve("Witness.java"), SOURCE);
    String core = home.resolve("spectrace/modules/org-spectrace-core.jar").toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-nowarn", "-cp", core, source.toString()))
        .isZero();
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("OpenIDE-Module", "com.acme.witness");
    Path jar = Files.createDirectories(user.resolve("modules")).resolve("com-acme-witness.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      out.putNextEntry(new JarEntry("com/acme/witness/Witness.class"));
      Files.copy(scratch.resolve("Witness.class"), out);
      out.putNextEntry(new JarEntry("META-INF/services/org.spectrace.core.step.Step"));
      out.write("com.acme.witness.Witness".getBytes(StandardCharsets.UTF_8));
    }
    Path statuses = Files.createDirectories(user.resolve("config/Modules"));
    Files.writeString(statuses.resolve("com-acme-witness.xml"), STATUS);
  }
}
