package org.spectrace.boot.modules;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A user's modules. Every change goes to the user directory, whole or not at all, or is a {@link
 * Refusal}.
 */
public final class Modules {
  private final Path home;
  private final Path user;
  private final Optional<Address> centre;
  private final boolean centreWasNamed;

  private interface Edit {
    Outcome on(Change change) throws IOException;
  }

  /** The modules of an application and a user directory, with no update centre. */
  public Modules(Path home, Path user) {
    this(home, user, Optional.empty(), false);
  }

  private Modules(Path home, Path user, Optional<Address> centre, boolean centreWasNamed) {
    this.home = home;
    this.user = user;
    this.centre = centre;
    this.centreWasNamed = centreWasNamed;
  }

  /** Those of this process, with the update centre of its settings. */
  public static Modules ofThisProcess() {
    Path home = Path.of(System.getProperty("spectrace.home"));
    Optional<Address> centre =
        Optional.of(System.getProperty("spectrace.update.centre", "").strip())
            .filter(place -> !place.isEmpty())
            .map(Address::of)
            .map(at -> at.isUrl() ? at : Address.of("" + home.resolve(at.place()).normalize()));
    return new Modules(home, Path.of(System.getProperty("spectrace.userdir")), centre, false);
  }

  /** The same modules with another update centre, a URL or a folder. */
  public Modules from(String place) {
    return new Modules(home, user, Optional.of(Address.of(place)), true);
  }

  /** Where the update centre is, without any user and password. */
  public Optional<String> centre() {
    return centre.map(Address::place);
  }

  /** What is installed now. */
  public Inventory inventory() {
    try {
      return new Inventory(user, cluster());
    } catch (IOException e) {
      throw new UncheckedIOException("The modules cannot be listed (" + e + ").", e);
    }
  }

  /** What is installed and what could be. A centre from the settings may be out of reach. */
  public List<Listing> list(Consumer<String> warnings) {
    Map<String, UpdateCentre.Offer> offers = Map.of();
    try {
      offers = centre.map(place -> new UpdateCentre(place, warnings).offers()).orElse(offers);
    } catch (Refusal e) {
      if (centreWasNamed) {
        throw e;
      }
      warnings.accept(String.valueOf(e.getMessage()));
    }
    return Listing.of(inventory(), offers);
  }

  /** Installs and enables modules, given by name or as NBM files, and all that they need. */
  public Outcome install(List<String> words) {
    return edit(change -> change.bring(planFor(words, change), true));
  }

  /** Updates the named modules, or with no name all. */
  public Outcome update(List<String> words) {
    return edit(
        change -> {
          Plan plan = change.plan(home.resolve("platform"), centre);
          change.named(words).forEach(plan::update);
          return change.bring(plan, false);
        });
  }

  /** Removes modules that no other needs. Those of the application are only masked. */
  public Outcome uninstall(List<String> words) {
    return edit(change -> change.uninstall(change.named(words)));
  }

  /** Enables modules and all that they need. */
  public Outcome enable(List<String> words) {
    return edit(change -> change.enable(change.named(words)));
  }

  /** Disables modules that no enabled one needs. */
  public Outcome disable(List<String> words) {
    return edit(change -> change.disable(change.named(words)));
  }

  /** Installs what has waited for the desktop to close, if it has. Gives any warnings. */
  public List<String> catchUp() {
    if (!Files.isDirectory(user.resolve(Change.WAITING))) {
      return List.of();
    }
    try {
      return alone(() -> Locks.isDesktopOpen(user) ? List.<String>of() : installWaiting());
    } catch (Refusal e) {
      return List.of(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Readies the files for the platform and marks the desktop as open until this process ends. Does
   * nothing if another desktop is open. Gives any warnings.
   */
  public List<String> openDesktop() {
    return alone(
        () -> {
          if (Locks.isDesktopOpen(user)) {
            return List.of();
          }
          List<String> warnings = installWaiting();
          commit(Change::readyForPlatform);
          dropStaleCaches();
          Locks.holdDesktop(user);
          return warnings;
        });
  }

  /** A text that changes whenever the user's choice of modules does. */
  public String stamp() throws IOException {
    return Folders.stampOf(Folders.filesIn(user.resolve(StatusFile.FOLDER)));
  }

  /** Runs something while no change is half made. */
  public void betweenChanges(Runnable reader) {
    alone(
        () -> {
          reader.run();
          return true;
        });
  }

  private Plan planFor(List<String> words, Change change) throws IOException {
    Plan plan = change.plan(home.resolve("platform"), centre);
    for (String word : words) {
      plan.install(word, centreWasNamed);
    }
    return plan;
  }

  private List<String> installWaiting() throws IOException {
    Path folder = user.resolve(Change.WAITING);
    List<String> words = new ArrayList<>();
    for (Path file : Folders.filesIn(folder)) {
      words.add((file.toString().endsWith(".nbm") ? file : file.getFileName()).toString());
    }
    List<String> warnings = new ArrayList<>();
    try {
      if (!words.isEmpty()) {
        commit(change -> change.bring(new Modules(home, user).planFor(words, change), false));
      }
    } catch (Refusal e) {
      warnings.add("An update was dropped: " + e.getMessage());
    } catch (IOException e) {
      // On Windows, a command that is still running holds the jar.
      return List.of(
          "An update is still waiting ("
              + e.getMessage()
              + "); close every Spectrace and start again.");
    }
    Folders.discard(folder);
    return warnings;
  }

  /**
   * The platform goes by the newest file's time, and so misses a jar that was damaged or put back.
   */
  private void dropStaleCaches() throws IOException {
    List<Path> jars = inventory().installed().values().stream().map(Installed::jar).toList();
    String stamp = stamp() + Folders.stampOf(jars);
    Path cache = user.resolve("var/cache");
    Path file = cache.resolve("modules.stamp");
    if (!Files.exists(file) || !Files.readString(file).equals(stamp)) {
      Folders.discard(cache);
      Files.createDirectories(cache);
      Files.writeString(file, stamp);
    }
  }

  private Outcome edit(Edit edit) {
    return alone(
        () -> {
          Outcome outcome = commit(edit);
          if (Locks.isDesktopOpen(user)) {
            commit(Change::readyForPlatform);
          }
          return outcome;
        });
  }

  private Outcome commit(Edit edit) throws IOException {
    try (Transaction files = new Transaction(user)) {
      Outcome outcome = edit.on(new Change(user, cluster(), files));
      files.commit();
      return outcome;
    }
  }

  private <T> T alone(Locks.Work<T> work) {
    try {
      return Locks.alone(user, work);
    } catch (IOException e) {
      throw new Refusal(
          "The modules in "
              + user
              + " cannot be changed ("
              + e
              + "); close any other Spectrace, make room there, or set SPECTRACE_USERDIR to a folder that you can write to.",
          e);
    }
  }

  private Path cluster() {
    return home.resolve("spectrace");
  }
}
