package org.spectrace.boot.modules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** One change to a user's modules: what it may not break, and which files it writes. */
final class Change {
  /** Holds {@code NAME.nbm}, or an empty {@code NAME} for a module that needs no download. */
  static final String WAITING = "update/waiting";

  private static final String COMMAND = "org.spectrace.batch.command";
  private static final String WORKBENCH = "org.spectrace.desktop.workbench";

  private final Path user;
  private final Path cluster;
  private final Inventory now;
  private final Transaction files;
  private final boolean desktopOpen;
  private final List<String> done = new ArrayList<>();

  Change(Path user, Path cluster, Transaction files) throws IOException {
    this.user = user;
    this.cluster = cluster;
    this.files = files;
    now = new Inventory(user, cluster);
    desktopOpen = Locks.isDesktopOpen(user);
  }

  Plan plan(Path platform, Optional<Address> centre) {
    return new Plan(now, platform, centre, files);
  }

  /** The code names of installed modules that some words stand for; with no word, all. */
  List<String> named(List<String> words) {
    Set<String> all = now.installed().keySet();
    List<String> names = words.stream().map(word -> Names.resolve(word, all)).distinct().toList();
    names.forEach(now::get);
    return words.isEmpty() ? List.copyOf(all) : names;
  }

  /** Brings in a plan's modules. Unless told to enable them, a disabled one stays so. */
  Outcome bring(Plan plan, boolean enable) throws IOException {
    Map<String, Source> sources = plan.settle();
    requireOwnFiles(sources);
    // The desktop cannot swap the jar of a module that it has read.
    boolean waits =
        desktopOpen
            && sources.entrySet().stream()
                .anyMatch(
                    entry ->
                        entry.getValue() instanceof Nbm
                            && now.installed().containsKey(entry.getKey()));
    Set<String> on = new HashSet<>();
    for (String name : plan.wanted()) {
      if (enable || !now.installed().containsKey(name) || now.get(name).status().switchedOn()) {
        addWithNeeds(name, sources, on);
      }
    }
    for (Source source : sources.values()) {
      String name = source.module().codeName();
      boolean present = now.installed().containsKey(name);
      if (source instanceof Installed && present) {
        if (!waits && on.contains(name) && !now.get(name).status().switchedOn()) {
          switchTo(true, name);
        } else if (plan.wanted().contains(name)) {
          done.add(name + " " + source.module().version() + " is already installed.");
        }
      } else if (waits) {
        putOff(source);
      } else {
        place(source, on.contains(name));
        done.add((present ? "Updated " : "Installed ") + label(source) + ".");
      }
    }
    return new Outcome(done, plan.warnings(), waits);
  }

  Outcome enable(List<String> names) throws IOException {
    for (String name : names) {
      if (now.problem(name).isPresent()) {
        throw new Refusal(
            name + " cannot be enabled (" + now.problem(name).get() + "); install it again.");
      }
    }
    for (String name : now.withNeeds(names)) {
      if (!now.get(name).status().switchedOn()) {
        switchTo(true, name);
      } else if (names.contains(name)) {
        done.add(name + " is already enabled.");
      }
    }
    return new Outcome(done, List.of(), false);
  }

  Outcome disable(List<String> names) throws IOException {
    requireSpare(names, now.enabled(), "disable");
    for (String name : names) {
      switchTo(false, name);
    }
    return new Outcome(done, List.of(), false);
  }

  Outcome uninstall(List<String> names) throws IOException {
    requireSpare(names, now.installed().keySet(), "uninstall");
    for (String name : names) {
      String status = StatusFile.pathOf(name);
      if (Files.exists(cluster.resolve(status))) {
        files.write(status + StatusFile.MASK, "");
      }
      files.delete(status);
      files.delete(WAITING + "/" + name + ".nbm");
      dropOwnCopy(name);
      done.add("Uninstalled " + name + ".");
    }
    return new Outcome(done, List.of(), false);
  }

  /**
   * Leaves the platform no choice that could differ from the inventory's: sets aside what cannot be
   * loaded, and drops the user's copies that a newer application has overtaken.
   */
  Outcome readyForPlatform() throws IOException {
    for (Installed module : now.installed().values()) {
      String name = module.module().codeName();
      StatusFile status = module.status();
      Path own = user.resolve(status.jar());
      if (!desktopOpen && !own.equals(module.jar()) && Files.exists(own)) {
        dropOwnCopy(name);
      }
      boolean broken = now.problem(name).isPresent();
      if (broken || status.setAside()) {
        files.write(
            StatusFile.pathOf(name),
            new StatusFile(status.jar(), status.switchedOn(), broken).text(name));
      }
    }
    return new Outcome(done, List.of(), false);
  }

  private void dropOwnCopy(String name) throws IOException {
    TrackingFile.filesOf(name, user).forEach(files::abandon);
    files.abandon(TrackingFile.pathOf(name));
    Installed module = now.installed().get(name);
    if (module != null && Nbm.staysInside(module.status().jar())) {
      files.abandon(module.status().jar());
    }
  }

  private void place(Source source, boolean on) throws IOException {
    String name = source.module().codeName();
    String jar = source instanceof Nbm nbm ? nbm.jar() : ((Installed) source).status().jar();
    String status = new StatusFile(jar, on).text(name);
    if (source instanceof Nbm nbm) {
      dropOwnCopy(name);
      nbm.files().forEach(files::put);
      files.write(TrackingFile.pathOf(name), TrackingFile.text(nbm.module(), nbm.files(), status));
    } else if (Nbm.staysInside(jar)) {
      // Windows may have kept the user's copy when it was uninstalled, and it would override this.
      files.delete(jar);
    }
    files.write(StatusFile.pathOf(name), status);
    files.delete(StatusFile.pathOf(name) + StatusFile.MASK);
  }

  private void putOff(Source source) throws IOException {
    String path = WAITING + "/" + source.module().codeName();
    if (source instanceof Nbm nbm) {
      files.put(path + ".nbm", nbm.archive());
    } else {
      files.write(path, "");
    }
    done.add(label(source) + " will be installed once the desktop has closed.");
  }

  private void switchTo(boolean on, String name) throws IOException {
    files.write(
        StatusFile.pathOf(name), new StatusFile(now.get(name).status().jar(), on).text(name));
    done.add((on ? "Enabled " : "Disabled ") + name + ".");
  }

  private void requireSpare(List<String> names, Set<String> others, String verb) {
    for (String name : names) {
      if (name.equals(COMMAND) || (desktopOpen && name.equals(WORKBENCH))) {
        throw new Refusal(
            name.equals(COMMAND)
                ? name + " is the spectrace command itself, and has to stay."
                : name + " is the open desktop itself; close that, and use 'spectrace modules'.");
      }
      List<String> dependents =
          others.stream()
              .filter(other -> !names.contains(other) && now.get(other).module().needs(name))
              .sorted()
              .toList();
      if (dependents.contains(COMMAND)) {
        throw new Refusal(name + " is needed by " + COMMAND + ", and has to stay.");
      }
      if (!dependents.isEmpty()) {
        String them = dependents.size() == 1 ? " that too." : " those too.";
        throw new Refusal(
            name + " is needed by " + String.join(", ", dependents) + "; " + verb + them);
      }
    }
  }

  /** No module may write over another's files, or be older than the application's copy. */
  private void requireOwnFiles(Map<String, Source> sources) throws IOException {
    Map<String, String> owners = new HashMap<>();
    for (String name : now.installed().keySet()) {
      List<String> owned = new ArrayList<>(TrackingFile.filesOf(name, user));
      owned.add(now.get(name).status().jar());
      owned.forEach(file -> owners.put(file.toLowerCase(Locale.ROOT), name));
    }
    for (Source source : sources.values()) {
      if (source instanceof Nbm nbm) {
        String name = nbm.module().codeName();
        if (Inventory.newerIn(cluster.resolve(nbm.jar()), nbm.module()).isPresent()) {
          throw new Refusal(
              label(nbm) + " is older than the application's own copy; ask for a newer one.");
        }
        for (String file : nbm.files().keySet()) {
          String owner = owners.computeIfAbsent(file.toLowerCase(Locale.ROOT), key -> name);
          if (!owner.equals(name)) {
            throw new Refusal(
                name + " would replace " + file + " of " + owner + "; tell its author.");
          }
        }
      }
    }
  }

  private static void addWithNeeds(String name, Map<String, Source> sources, Set<String> names) {
    Source source = sources.get(name);
    if (source != null && names.add(name)) {
      source.module().needs().forEach(need -> addWithNeeds(need.codeName(), sources, names));
    }
  }

  private static String label(Source source) {
    return source.module().codeName() + " " + source.module().version();
  }
}
