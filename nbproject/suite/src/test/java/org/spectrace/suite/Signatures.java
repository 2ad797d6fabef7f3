package org.spectrace.suite;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * What the public packages promise, one fact to a line. It reads sources and needs only the JDK, so
 * a type from a library goes by its simple name. SigTest would do this job, but as of 2.6 it fails
 * on classes that have JSpecify's annotations.
 */
final class Signatures {
  static final String RECORD = "nbproject/api.txt";

  private static final String OPEN = ": can be extended";
  private static final String DUTY = ": a subtype must implement ";

  /** Steps call these and only the engine implements them, so they may gain methods. */
  private static final String ENGINE_MADE =
      "org\\.spectrace\\.core\\.step\\.(\\w*Setup|Plane|Neighbourhood)";

  private final JavacTask task;
  private final SortedSet<String> facts = new TreeSet<>();

  private Signatures(JavacTask task) {
    this.task = task;
  }

  /** Rewrites the record of the checkout in the working folder. */
  public static void main(String[] args) throws IOException {
    Files.writeString(Path.of(RECORD), String.join("\n", ofCheckout(Path.of(""))) + "\n");
  }

  static SortedSet<String> ofCheckout(Path root) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : List.of("core", "figure", "desktop/api", "desktop/model", "testkit")) {
      try (Stream<Path> files = Files.walk(root.resolve("modules/" + module + "/src/main/java"))) {
        files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
      }
    }
    return of(sources, List.of("-proc:none", "--release", "17"));
  }

  static SortedSet<String> of(List<Path> sources, List<String> options) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      files.setLocation(StandardLocation.CLASS_PATH, List.of());
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null,
                  files,
                  unresolvedLibrary -> {},
                  options,
                  null,
                  files.getJavaFileObjectsFromPaths(sources));
      Signatures signatures = new Signatures(task);
      for (CompilationUnitTree unit : task.parse()) {
        String prefix = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
        for (Tree declared : unit.getTypeDecls()) {
          if (declared instanceof ClassTree type) {
            signatures.addType(task.getElements().getTypeElement(prefix + type.getSimpleName()));
          }
        }
      }
      return signatures.facts;
    }
  }

  /** The changes that could stop code written against the record from compiling or linking. */
  static List<String> breaks(Collection<String> recorded, Collection<String> now) {
    Set<String> before = Set.copyOf(recorded);
    return Stream.concat(
            recorded.stream()
                .filter(fact -> !fact.contains(DUTY) && !now.contains(fact))
                .map(fact -> "Gone or changed: " + fact),
            now.stream()
                .filter(fact -> fact.contains(DUTY) && !before.contains(fact))
                .filter(fact -> before.contains(fact.substring(0, fact.indexOf(DUTY)) + OPEN))
                .map(fact -> "New: " + fact))
        .toList();
  }

  private void addType(TypeElement type) {
    if (!visible(type)) {
      return;
    }
    boolean open = canBeExtended(type);
    String name = type.getQualifiedName().toString();
    String kind = has(type, Modifier.ABSTRACT) && type.getKind().isClass() ? "abstract " : "";
    add(name + ": " + modifiers(type, false) + kind + type.getKind() + " " + variables(type));
    if (open) {
      add(name + OPEN);
    }
    addSupertypes(name, type.asType());
    for (Element member : task.getElements().getAllMembers(type)) {
      if (member instanceof TypeElement) {
        continue;
      }
      if (visible(member)
          && !member.getEnclosingElement().toString().startsWith("java")
          && !ofObject(member)) {
        add(name + ": " + modifiers(member, open) + signature(member));
      }
      if (open && has(member, Modifier.ABSTRACT) && !name.matches(ENGINE_MADE)) {
        add(name + DUTY + signature(member));
      }
    }
    ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::addType);
  }

  private void addSupertypes(String name, TypeMirror type) {
    for (TypeMirror parent : task.getTypes().directSupertypes(type)) {
      if (visible(task.getTypes().asElement(parent))
          && !parent.toString().matches("java\\.lang\\.(Object|Record|Enum<.*)")) {
        add(name + ": is a " + parent);
        addSupertypes(name, parent);
      }
    }
  }

  /** Annotations are dropped, since JDKs print them in different places. */
  private void add(String fact) {
    facts.add(
        fact.replaceAll("@[\\w.]+ ?|java\\.lang\\.(?=[A-Z])", "")
            .replace(" [", "[")
            .replace("[]...", "...")
            .strip());
  }

  private static String signature(Element member) {
    if (member instanceof ExecutableElement method) {
      String thrown = joined(method.getThrownTypes().stream(), ", ");
      return (variables(method) + " " + method.getReturnType() + " " + method.getSimpleName())
              .strip()
          + "("
          + joined(method.getParameters().stream().map(Element::asType), ", ")
          + (method.isVarArgs() ? "...)" : ")")
          + (thrown.isEmpty() ? "" : " throws " + thrown);
    }
    // Callers are compiled with a constant's value.
    Object value = ((VariableElement) member).getConstantValue();
    return member.asType() + " " + member.getSimpleName() + (value == null ? "" : " = " + value);
  }

  private static String variables(Parameterizable generic) {
    return joined(
        generic.getTypeParameters().stream()
            .map(each -> "<" + each + " extends " + joined(each.getBounds().stream(), " & ") + ">"),
        "");
  }

  /** Final matters for a field, and for a method that could otherwise be overridden. */
  private static String modifiers(Element element, boolean open) {
    return (has(element, Modifier.PROTECTED) ? "protected " : "")
        + (has(element, Modifier.STATIC) ? "static " : "")
        + (has(element, Modifier.FINAL) && (open || element.getKind().isField()) ? "final " : "");
  }

  private static boolean canBeExtended(TypeElement type) {
    return !has(type, Modifier.FINAL)
        && !has(type, Modifier.SEALED)
        && (type.getKind().isInterface()
            || ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .anyMatch(Signatures::visible));
  }

  private static boolean ofObject(Element member) {
    return Set.of("toString()", "hashCode()", "equals(java.lang.Object)")
        .contains(member.toString().replaceAll("@[\\w.]+ ?", ""));
  }

  private static boolean visible(Element element) {
    return has(element, Modifier.PUBLIC) || has(element, Modifier.PROTECTED);
  }

  private static boolean has(Element element, Modifier modifier) {
    return element.getModifiers().contains(modifier);
  }

  private static String joined(Stream<?> parts, String separator) {
    return parts.map(Object::toString).collect(Collectors.joining(separator));
  }
}
