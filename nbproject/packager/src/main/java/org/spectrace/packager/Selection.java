package org.spectrace.packager;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.spectrace.packager.ModuleSet.Entry;

/** Works out which modules a set comes to. */
final class Selection {
  private final List<Nbm> built;
  private final Map<String, Nbm> known = new HashMap<>();
  private final Map<String, Nbm> chosen = new TreeMap<>();

  private Selection(List<Nbm> built) {
    this.built = built;
    built.forEach(module -> known.put(module.codeName(), module));
  }

  /** The set's modules, the frame that they run in, and whatever those need. */
  static Collection<Nbm> of(ModuleSet set, List<Nbm> built) {
    return new Selection(built).choose(set);
  }

  private Collection<Nbm> choose(ModuleSet set) {
    // Files first, since one may need another that is listed later.
    Map<String, Nbm> files = new HashMap<>();
    for (Entry entry : set.modules()) {
      if (ModuleSet.isFile(entry.text()) && !files.containsKey(entry.text())) {
        Nbm module = readFile(entry);
        if (files.values().stream().anyMatch(other -> other.codeName().equals(module.codeName()))) {
          throw entry.refusal("an earlier file also holds " + module.codeName() + "; keep one.");
        }
        files.put(entry.text(), module);
        known.put(module.codeName(), module);
      }
    }
    for (Entry entry : set.modules()) {
      Nbm file = files.get(entry.text());
      (file != null ? List.of(file) : named(entry)).forEach(one -> add(one.codeName(), entry));
    }
    built.stream()
        .filter(module -> !isOptional(module) && !isLibrary(module))
        .forEach(module -> add(module.codeName(), set.modules().get(0)));
    return chosen.values();
  }

  private void add(String codeName, Entry cause) {
    Nbm module = known.get(codeName);
    if (module == null) {
      throw cause.refusal(
          cause.text() + " needs the module " + codeName + "; add the NBM file that holds it.");
    }
    if (chosen.put(codeName, module) == null) {
      module.needs().forEach(need -> add(need, cause));
    }
  }

  private List<Nbm> named(Entry entry) {
    String name = entry.text();
    List<Nbm> found =
        built.stream()
            .filter(
                module ->
                    name.equals("*")
                        || (name.equalsIgnoreCase("wells") && isOfWells(module))
                        || name.equalsIgnoreCase(module.codeName())
                        || name.equalsIgnoreCase(module.shortName()))
            .toList();
    if (found.isEmpty()) {
      String analyses =
          built.stream()
              .filter(Selection::isOptional)
              .map(module -> isOfWells(module) ? "wells" : module.shortName())
              .distinct()
              .sorted()
              .collect(Collectors.joining(", "));
      throw entry.refusal(
          "there is no module '" + name + "'; name an NBM file or one of " + analyses + ".");
    }
    return found;
  }

  private static Nbm readFile(Entry entry) {
    try {
      Path file = entry.file().resolveSibling(entry.text());
      if (!Files.isRegularFile(file)) {
        throw entry.refusal("there is no file " + file + "; a path starts at the set's folder.");
      }
      return Nbm.read(file);
    } catch (IOException | InvalidPathException e) {
      throw entry.refusal(
          entry.text() + " is not an NBM (" + e.getMessage() + "); build it again.");
    }
  }

  /** Whether a set has the module only if it asks for it. */
  private static boolean isOptional(Nbm module) {
    return isAnalysis(module) || isOfWells(module);
  }

  private static boolean isOfWells(Nbm module) {
    return module.codeName().matches("org\\.spectrace\\.(desktop\\.wells|wells\\..*)");
  }

  private static boolean isAnalysis(Nbm module) {
    return module.codeName().matches("org\\.spectrace\\.(filters|transforms|attributes)\\..*");
  }

  private static boolean isLibrary(Nbm module) {
    return module.codeName().startsWith("org.spectrace.libs.");
  }
}
