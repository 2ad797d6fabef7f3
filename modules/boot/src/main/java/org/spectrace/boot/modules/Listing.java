package org.spectrace.boot.modules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A module that is installed or could be.
 *
 * @param update a newer version in the update centre
 * @param problem why it cannot be loaded
 */
public record Listing(
    Descriptor module, State state, Optional<Version> update, Optional<String> problem) {
  /** Whether a module is there, and in use. */
  public enum State {
    ENABLED,
    DISABLED,
    BROKEN,
    AVAILABLE;

    /** As the command prints it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** By category, then title. */
  static List<Listing> of(Inventory now, Map<String, UpdateCentre.Offer> offers) {
    Map<String, Source> absent = new HashMap<>(offers);
    absent.putAll(now.removed());
    absent.keySet().removeAll(now.installed().keySet());
    List<Listing> all = new ArrayList<>();
    for (Source source : absent.values()) {
      all.add(new Listing(source.module(), State.AVAILABLE, Optional.empty(), Optional.empty()));
    }
    now.installed()
        .forEach(
            (name, installed) -> {
              Optional<Descriptor> offered =
                  Optional.ofNullable(offers.get(name)).map(Source::module);
              Descriptor module =
                  installed.damage().flatMap(damage -> offered).orElse(installed.module());
              State working = now.enabled().contains(name) ? State.ENABLED : State.DISABLED;
              all.add(
                  new Listing(
                      module,
                      now.problem(name).isPresent() ? State.BROKEN : working,
                      offered.filter(offer -> offer.isNewerThan(module)).map(Descriptor::version),
                      now.problem(name)));
            });
    all.sort(
        Comparator.comparing((Listing listing) -> listing.module().category())
            .thenComparing(listing -> listing.module().title(), String.CASE_INSENSITIVE_ORDER));
    return all;
  }
}
