package org.spectrace.desktop.frequency;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Progress;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.kit.PartOfWork;

/** What a chain gave for one value after another. */
final class Sweep {
  private final List<List<Section>> outputs = new ArrayList<>();
  private final List<String> refusals = new ArrayList<>();

  private Sweep() {}

  /**
   * Computes each variant. One that is refused does not stop the others.
   *
   * @param labels a heading for each
   */
  static Sweep compute(
      List<Chain> variants,
      List<String> labels,
      BiFunction<Chain, Progress, List<Section>> source,
      Progress progress) {
    Sweep sweep = new Sweep();
    for (int i = 0; i < variants.size(); i++) {
      String label = labels.get(i);
      try {
        List<Section> sections =
            source.apply(variants.get(i), new PartOfWork(progress, i, labels.size()));
        sweep.outputs.add(sections.stream().map(section -> section.titled(label)).toList());
        sweep.refusals.add("");
      } catch (InputException refused) {
        sweep.outputs.add(List.of());
        sweep.refusals.add(label + ": " + refused.getMessage());
      }
    }
    return sweep;
  }

  /** The sections of the variant that has the most. */
  List<Section> fullest() {
    return outputs.stream().max(Comparator.comparingInt(List::size)).orElse(List.of());
  }

  /** One output of each variant that gives it, by the variant's position, in one colour range. */
  Map<Integer, Section> sections(int output, double clip) {
    int[] having =
        IntStream.range(0, outputs.size()).filter(i -> outputs.get(i).size() > output).toArray();
    List<Section> alike =
        ColourRanges.shared(
            Arrays.stream(having).mapToObj(i -> outputs.get(i).get(output)).toList(), clip);
    return IntStream.range(0, having.length)
        .boxed()
        .collect(Collectors.toMap(i -> having[i], alike::get));
  }

  boolean worked(int variant) {
    return refusals.get(variant).isEmpty();
  }

  /** Why there is no section. */
  String refusal(int variant) {
    return worked(variant) ? "This value does not give that output." : refusals.get(variant);
  }
}
