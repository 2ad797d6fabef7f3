package org.spectrace.boot.modules;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What one module asks of another, as in {@code a.b/1-2 > 2.0} or {@code a.b = build7}.
 *
 * @param firstRelease the lowest major release that will do, or -1 for a module that has none
 * @param exact the one implementation version that will do, or empty for any
 */
public record Dependency(
    String codeName, int firstRelease, int lastRelease, Version least, String exact) {
  private static final Pattern FORM =
      Pattern.compile(
          "([\\w$]+(?:\\.[\\w$]+)*)(?:/(\\d+)(?:-(\\d+))?)?\\s*(?:>\\s*(\\S+)|=\\s*(\\S+))?");

  static Dependency parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException("'" + text.strip() + "' does not name a module");
    }
    int first = parts.group(2) == null ? -1 : Integer.parseInt(parts.group(2));
    return new Dependency(
        parts.group(1),
        first,
        parts.group(3) == null ? first : Integer.parseInt(parts.group(3)),
        Version.parse(parts.group(4) == null ? "0" : parts.group(4)),
        parts.group(5) == null ? "" : parts.group(5));
  }

  boolean isOnPlatform() {
    return codeName.startsWith("org.openide.") || codeName.startsWith("org.netbeans.");
  }

  boolean accepts(Descriptor module) {
    // Past the first release of a range, versions start again.
    return module.release() >= firstRelease
        && module.release() <= lastRelease
        && (module.release() > firstRelease || !least.isAfter(module.version()))
        && (exact.isEmpty() || exact.equals(module.implementation()));
  }

  @Override
  public String toString() {
    String name = firstRelease < 0 ? codeName : codeName + "/" + firstRelease;
    if (!exact.isEmpty()) {
      return name + " build " + exact;
    }
    return least.isAfter(Version.parse("0")) ? name + " " + least + " or later" : name;
  }
}
