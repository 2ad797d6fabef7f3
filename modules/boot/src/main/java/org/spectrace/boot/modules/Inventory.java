package org.spectrace.boot.modules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Which modules are installed and which the desktop would enable, as the files say now. */
public final class Inventory {
  private final Map<String, Installed> installed = new TreeMap<>();
  private final Map<String, Installed> removed = new TreeMap<>();
  private final Map<String, String> problems = new TreeMap<>();
  private final Set<String> enabled;

  /** Reads the application's cluster, and the user directory that overrides it. Takes no lock. */
  public Inventory(Path user, Path cluster) throws IOException {
    Map<String, Path> statuses = new HashMap<>();
    for (Path folder : List.of(cluster, user)) {
      for (Path file : Folders.filesIn(folder.resolve(StatusFile.FOLDER))) {
        if (file.toString().endsWith(".xml")) {
          statuses.put(StatusFile.codeNameOf(file), file);
        }
      }
    }
    statuses.forEach(
        (name, file) -> {
          if (Files.exists(user.resolve(StatusFile.pathOf(name) + StatusFile.MASK))) {
            Installed module = read(name, file, cluster, cluster);
            if (module.damage().isEmpty()) {
              removed.put(name, module);
            }
          } else {
            installed.put(name, read(name, file, user, cluster));
          }
        });
    findProblems();
    // Like the platform, turn on whatever a working module needs.
    enabled =
        withNeeds(
            installed.keySet().stream()
                .filter(name -> get(name).status().switchedOn() && !problems.containsKey(name))
                .toList());
  }

  /** The jars of the enabled modules, by code name. */
  public List<Path> jars() {
    return enabled.stream().sorted().map(name -> get(name).jar()).toList();
  }

  /** The code names of the enabled modules. */
  public Set<String> enabled() {
    return Set.copyOf(enabled);
  }

  /** A sentence for each module that is switched on but cannot be loaded. */
  public List<String> warnings() {
    List<String> sentences = new ArrayList<>();
    problems.forEach(
        (name, problem) -> {
          if (get(name).status().switchedOn()) {
            sentences.add(
                "The module " + name + " is left out (" + problem + "); install it again.");
          }
        });
    return sentences;
  }

  Map<String, Installed> installed() {
    return installed;
  }

  /** The application's modules that the user uninstalled. They come back with no download. */
  Map<String, Installed> removed() {
    return removed;
  }

  Optional<String> problem(String codeName) {
    return Optional.ofNullable(problems.get(codeName));
  }

  Installed get(String codeName) {
    Installed module = installed.get(codeName);
    if (module == null) {
      throw new Refusal(
          "No module named '"
              + codeName
              + "' is installed; 'spectrace modules list' shows those that are.");
    }
    return module;
  }

  /** Those modules and all that they need. */
  Set<String> withNeeds(Collection<String> codeNames) {
    List<String> waiting = new ArrayList<>(codeNames);
    Set<String> all = new LinkedHashSet<>();
    for (int i = 0; i < waiting.size(); i++) {
      if (all.add(waiting.get(i))) {
        get(waiting.get(i)).module().needs().forEach(need -> waiting.add(need.codeName()));
      }
    }
    return all;
  }

  private void findProblems() {
    int known = -1;
    while (known < problems.size()) {
      known = problems.size();
      installed.forEach(
          (name, module) ->
              module
                  .damage()
                  .or(() -> lackOf(module.module()))
                  .ifPresent(problem -> problems.putIfAbsent(name, problem)));
    }
  }

  private Optional<String> lackOf(Descriptor module) {
    if (module.java() > Runtime.version().feature()) {
      return Optional.of("it needs Java " + module.java());
    }
    Optional<String> system = Tokens.otherSystem(module);
    if (system.isPresent()) {
      return Optional.of("it runs only on " + system.get());
    }
    for (Dependency need : module.needs()) {
      Installed other = installed.get(need.codeName());
      if (problems.containsKey(need.codeName())) {
        return Optional.of("it needs " + need.codeName() + ", which cannot be loaded");
      }
      if (other == null || (other.damage().isEmpty() && !need.accepts(other.module()))) {
        return Optional.of("it needs " + need);
      }
    }
    return Optional.empty();
  }

  private static Installed read(String name, Path file, Path user, Path cluster) {
    StatusFile status = statusIn(file, name);
    Path jar = file;
    try {
      Path shipped = cluster.resolve(status.jar());
      Path own = user.resolve(status.jar());
      jar = Files.isRegularFile(own) ? own : shipped;
      if (!Files.isRegularFile(jar)) {
        throw new IOException(status.jar() + " is missing");
      }
      Descriptor module = Descriptor.read(jar);
      if (!module.codeName().equals(name)) {
        throw new IOException(status.jar() + " holds another module");
      }
      Optional<Descriptor> newer =
          jar.equals(shipped) ? Optional.empty() : newerIn(shipped, module);
      return new Installed(
          newer.orElse(module), status, newer.isPresent() ? shipped : jar, Optional.empty());
    } catch (IOException e) {
      return new Installed(
          Descriptor.unknown(name), status, jar, Optional.of(String.valueOf(e.getMessage())));
    }
  }

  /** A damaged status file says nothing that cannot be guessed. */
  private static StatusFile statusIn(Path file, String name) {
    try {
      return StatusFile.read(file);
    } catch (IOException e) {
      return new StatusFile("modules/" + name.replace('.', '-') + ".jar", true, true);
    }
  }

  /** The module in a jar, if that can be read and is newer than another. */
  static Optional<Descriptor> newerIn(Path jar, Descriptor other) {
    try {
      return Optional.of(Descriptor.read(jar)).filter(module -> module.isNewerThan(other));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
