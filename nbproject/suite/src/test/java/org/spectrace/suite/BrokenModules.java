package org.spectrace.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.spectrace.core.step.Step;
import org.spectrace.suite.driver.DriverModule;

/**
 * Builds third-party modules, {@code com.acme.NAME} with the step {@code NAME}, each with one
 * fault.
 */
final class BrokenModules {
  /** Those whose step cannot be loaded. */
  static final List<String> UNLOADABLE =
      List.of("constructor", "initialiser", "declaration", "fallback", "absent", "garbled", "twin");

  /** Those whose step loads. */
  private static final List<String> LOADABLE =
      List.of(
          "sound", "plan", "worker", "linkage", "ui", "action", "panel", "viewer", "show",
          "results");

  private static final String STEP =
      """
      package com.acme.NAME;
      import org.spectrace.core.model.*;
      import org.spectrace.core.parameter.*;
      import org.spectrace.core.step.*;
      public class Own implements TraceAttribute {
        static { at("initialiser"); }
        public Own() { at("constructor"); }
        static boolean is(String place) { return place.equals("NAME"); }
        static void at(String place) {
          if (is(place)) throw is("worker") ? new AssertionError("fault in NAME") : new Error("fault in NAME");
        }
        public Declaration declaration() {
          at("declaration");
          return Declaration.of(is("twin") ? "envelope" : "NAME", "Acme NAME", "The trace times a gain.")
              .withParameters(GAIN).withOutput(Unit.NONE, Output.Scale.MAGNITUDE);
        }
        static final Parameter<Double> GAIN =
            Parameter.decimal("gain", "Gain", 0, 9).defaultFor(data -> { at("fallback"); return 1.0; });
        public TracePlan plan(Setup setup) {
          if (is("plan") || is("twin")) throw new IllegalStateException("fault in NAME");
          if (is("linkage")) new Gone();
          float gain = setup.get(GAIN).floatValue();
          return TracePlan.of(Reach.NONE, () -> (input, span, outputs) -> {
            at("worker");
            for (int i = span.from(); i < span.to(); i++) outputs[0][i] = gain * input.trace()[i];
          });
        }
      }
      class Gone {}
      """;

  private static final String UI =
      """
      package com.acme.NAME;
      import java.util.List;
      import javax.swing.*;
      import org.spectrace.core.model.Progress;
      import org.spectrace.core.step.Step;
      import org.spectrace.desktop.api.*;
      import org.spectrace.desktop.api.figure.Section;
      public class Ui extends StepUi {
        public Ui() { super("NAME".replace("twin", "envelope")); at("ui"); }
        static void at(String place) {
          if (place.equals("NAME") || "NAME".equals("twin") && !place.equals("ui")) {
            throw new IllegalStateException("fault in NAME");
          }
        }
        public Action action(Step step, Runnable choose) { at("action"); return super.action(step, choose); }
        public JComponent parameterPanel(StepSettings settings) { at("panel"); return super.parameterPanel(settings); }
        public List<Section> results(Scene scene, Progress progress) { at("results"); return super.results(scene, progress); }
        public Viewer viewer(ViewContext context) {
          at("viewer");
          Viewer usual = super.viewer(context);
          return new Viewer() {
            public JComponent component() { return usual.component(); }
            public void show(Scene scene) { at("show"); usual.show(scene); }
          };
        }
      }
      """;

  private BrokenModules() {}

  static void installIn(Path userDirectory, Path scratch) throws IOException {
    List<String> names = Stream.concat(UNLOADABLE.stream(), LOADABLE.stream()).toList();
    String classPath =
        Application.jarOf("org.spectrace.core")
            + File.pathSeparator
            + Application.jarOf("org.spectrace.figure")
            + File.pathSeparator
            + Application.jarOf("org.spectrace.desktop.api");
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-nowarn", "-cp", classPath));
    for (String name : names) {
      Path folder = Files.createDirectories(scratch.resolve(name));
      arguments.add(
          Files.writeString(folder.resolve("Own.java"), STEP.replace("NAME", name)).toString());
      arguments.add(
          Files.writeString(folder.resolve("Ui.java"), UI.replace("NAME", name)).toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
    for (String name : names) {
      Files.delete(scratch.resolve(name).resolve("Gone.class"));
      pack(name, scratch.resolve(name), userDirectory);
    }
  }

  private static void pack(String name, Path classes, Path cluster) throws IOException {
    String module = "com.acme." + name;
    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.putValue("Manifest-Version", "1.0");
    main.putValue("OpenIDE-Module", module + "/1");
    main.putValue("OpenIDE-Module-Public-Packages", "-");
    main.putValue(
        "OpenIDE-Module-Module-Dependencies", "org.spectrace.core, org.spectrace.desktop.api");
    Path jar =
        Files.createDirectories(cluster.resolve("modules")).resolve("com-acme-" + name + ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        DirectoryStream<Path> files = Files.newDirectoryStream(classes, "*.class")) {
      for (Path file : files) {
        out.putNextEntry(new JarEntry("com/acme/" + name + "/" + file.getFileName()));
        Files.copy(file, out);
      }
      String step =
          switch (name) {
            case "absent" -> module + ".Gone";
            case "garbled" -> "<not a class>\njava.lang.String";
            default -> module + ".Own";
          };
      out.putNextEntry(new JarEntry("META-INF/services/" + Step.class.getName()));
      out.write(step.getBytes(StandardCharsets.UTF_8));
      out.putNextEntry(new JarEntry("META-INF/services/org.spectrace.desktop.api.StepUi"));
      out.write((module + ".Ui").getBytes(StandardCharsets.UTF_8));
    }
    DriverModule.writeStatus(cluster, module, true);
  }
}
