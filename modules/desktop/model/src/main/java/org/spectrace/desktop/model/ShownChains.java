package org.spectrace.desktop.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.InputException;
import org.spectrace.desktop.api.FieldTitles;

/**
 * The chains whose results a tab has on screen, which is what an export or a copied command runs.
 *
 * @param steps those that are installed, and any that the view brings itself
 * @param chains in screen order, by a label that is empty where there is only one
 */
public record ShownChains(Steps steps, Map<String, Chain> chains) {
  /** Copies the chains. */
  public ShownChains {
    chains = Collections.unmodifiableMap(new LinkedHashMap<>(chains));
  }

  /** A single chain. */
  public static ShownChains of(Steps steps, Chain chain) {
    return new ShownChains(steps, Map.of("", chain));
  }

  /**
   * Plans each chain, by its label in a form that suits a file's name. A chain that is refused has
   * no picture either, and is left out.
   *
   * @throws InputException if all are refused
   */
  public <T> Map<String, T> planned(Function<Chain, T> planner) {
    Map<String, T> plans = new LinkedHashMap<>();
    List<InputException> refusals = new ArrayList<>();
    chains.forEach(
        (label, chain) -> {
          try {
            plans.put(
                label.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}.-]+", "-"),
                FieldTitles.of(chain, steps).during(() -> planner.apply(chain)));
          } catch (InputException refused) {
            refusals.add(refused);
          }
        });
    if (plans.isEmpty()) {
      throw refusals.get(0);
    }
    return plans;
  }
}
