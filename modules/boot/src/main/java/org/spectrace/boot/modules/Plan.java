package org.spectrace.boot.modules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the modules that an install or update brings, and fetches them. Changes nothing. */
final class Plan {
  private final Inventory now;
  private final Path platform;
  private final Optional<Address> place;
  private final Transaction transaction;
  private final Map<String, Source> wanted = new LinkedHashMap<>();
  private final Map<String, Source> settled = new LinkedHashMap<>();
  private final Set<String> visiting = new HashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private @Nullable UpdateCentre centre;

  Plan(Inventory now, Path platform, Optional<Address> place, Transaction transaction) {
    this.now = now;
    this.platform = platform;
    this.place = place;
    this.transaction = transaction;
  }

  /**
   * Asks for a module by name, or for an NBM file.
   *
   * @param centreFirst whether to download even a module that the application still holds
   */
  void install(String word, boolean centreFirst) throws IOException {
    if (word.endsWith(".nbm")) {
      if (Address.of(word).isUrl() || !Files.isRegularFile(Path.of(word))) {
        throw new Refusal("There is no file " + Address.of(word) + "; check its name.");
      }
      Path folder = transaction.newFolder();
      want(Nbm.unpack(Files.copy(Path.of(word), folder.resolve("given.nbm")), word, folder));
      return;
    }
    Optional<Source> held = held(Names.resolve(word, heldNames()));
    if (held.isPresent() && !centreFirst) {
      want(held.get());
      return;
    }
    Optional<Source> offered =
        place.isEmpty() ? Optional.empty() : offered(Names.resolve(word, offers().keySet()));
    boolean upToDate =
        held.isPresent()
            && offered.isPresent()
            && (now.installed().containsKey(held.get().module().codeName())
                ? !offered.get().module().isNewerThan(held.get().module())
                : held.get().module().isNewerThan(offered.get().module()));
    want(
        (upToDate ? held : offered.or(() -> held))
            .orElseThrow(() -> new Refusal("No module named '" + word + "' " + isNotOffered())));
  }

  /** Asks for a newer version of an installed module, if there is one. */
  void update(String codeName) {
    Descriptor module = now.get(codeName).module();
    if (place.isEmpty()) {
      throw new Refusal("No update centre is set; name one with --from.");
    }
    offered(codeName).filter(offer -> offer.module().isNewerThan(module)).ifPresent(this::want);
  }

  Set<String> wanted() {
    return wanted.keySet();
  }

  List<String> warnings() {
    return warnings;
  }

  /** What was asked for and all that it needs, downloaded, each after what it needs. */
  Map<String, Source> settle() throws IOException {
    for (Source source : wanted.values()) {
      visit(source);
    }
    Map<String, Descriptor> after = new LinkedHashMap<>();
    now.installed().forEach((name, installed) -> after.put(name, installed.module()));
    settled.forEach((name, source) -> after.put(name, source.module()));
    for (Descriptor module : after.values()) {
      if (settled.get(module.codeName()) instanceof Nbm) {
        requireTokens(module, after.values());
      }
      for (Dependency need : module.needs()) {
        Source other = settled.get(need.codeName());
        boolean matters =
            settled.containsKey(module.codeName()) || now.problem(module.codeName()).isEmpty();
        if (matters && other != null && !need.accepts(other.module())) {
          throw new Refusal(
              module.codeName()
                  + " needs "
                  + need
                  + " and would break with version "
                  + other.module().version()
                  + "; update or uninstall it too.");
        }
      }
    }
    return settled;
  }

  private void want(Source source) {
    wanted.put(source.module().codeName(), source);
  }

  private void visit(Source chosen) throws IOException {
    String name = chosen.module().codeName();
    if (settled.containsKey(name)) {
      return;
    }
    if (!visiting.add(name)) {
      throw new Refusal(name + " needs itself through other modules; tell its author.");
    }
    Source source = chosen;
    if (chosen instanceof UpdateCentre.Offer offer) {
      source = centre().download(offer, transaction.newFolder());
      if (offer.digests().isEmpty()) {
        warnings.add("The catalogue has no digest of " + name + ", so it was not checked.");
      }
    }
    if (source instanceof Nbm) {
      requirePlatform(source.module());
    }
    for (Dependency need : source.module().needs()) {
      visit(sourceFor(need, name));
    }
    settled.put(name, source);
  }

  private Source sourceFor(Dependency need, String dependent) {
    String name = need.codeName();
    return Optional.ofNullable(wanted.get(name))
        .or(() -> held(name).filter(source -> need.accepts(source.module())))
        .or(() -> offered(name).filter(source -> need.accepts(source.module())))
        .map(
            source -> {
              // An earlier module may have been content with the installed version.
              if (!(source instanceof Installed) && settled.get(name) instanceof Installed) {
                settled.remove(name);
                visiting.remove(name);
              }
              return source;
            })
        .orElseThrow(
            () -> new Refusal(dependent + " needs " + need + ", and none " + isNotOffered()));
  }

  private void requirePlatform(Descriptor module) throws IOException {
    String name = module.codeName();
    if (Dependency.parse(name).isOnPlatform()) {
      throw new Refusal(name + " is part of the platform, which only a new Spectrace replaces.");
    }
    if (module.java() > Runtime.version().feature()) {
      throw new Refusal(name + " needs Java " + module.java() + "; point JAVA_HOME to one.");
    }
    for (Dependency need : module.dependencies()) {
      Path jar = platform.resolve("lib/" + need.codeName().replace('.', '-') + ".jar");
      if (need.isOnPlatform() && !(Files.exists(jar) && need.accepts(Descriptor.read(jar)))) {
        throw new Refusal(
            name + " needs " + need + ", which this Spectrace lacks; ask for a version that fits.");
      }
    }
  }

  private void requireTokens(Descriptor module, Collection<Descriptor> others) throws IOException {
    String name = module.codeName();
    Optional<String> system = Tokens.otherSystem(module);
    if (system.isPresent()) {
      throw new Refusal(
          name + " runs only on " + system.get() + "; ask for a version for this system.");
    }
    Optional<String> token = Tokens.unprovided(module, others, platform);
    if (token.isPresent()) {
      throw new Refusal(
          name + " requires " + token.get() + "; install a module that provides it too.");
    }
  }

  private Set<String> heldNames() {
    Set<String> names = new HashSet<>(now.installed().keySet());
    names.addAll(now.removed().keySet());
    return names;
  }

  private Optional<Source> held(String name) {
    return Optional.ofNullable(now.installed().getOrDefault(name, now.removed().get(name)))
        .filter(module -> module.damage().isEmpty())
        .map(Source.class::cast);
  }

  private Optional<Source> offered(String name) {
    return place.isEmpty() ? Optional.empty() : Optional.ofNullable(offers().get(name));
  }

  private String isNotOffered() {
    return place
        .map(where -> "is in the update centre " + where + "; see 'spectrace modules list'.")
        .orElse("is at hand; name an update centre with --from, or give an NBM file.");
  }

  private Map<String, UpdateCentre.Offer> offers() {
    return centre().offers();
  }

  /** Read only when it is needed, so that an NBM file installs with the server down. */
  private UpdateCentre centre() {
    if (centre == null) {
      centre = new UpdateCentre(place.orElseThrow(), warnings::add);
    }
    return centre;
  }
}
