package org.spectrace.core.engine;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Reach;

/**
 * A volume and the layers of operations planned on it. Each layer reads the one before.
 *
 * @param layers the operations of each layer, which between them write all of its channels
 */
record Pipeline(Volume volume, List<List<Operation>> layers) {
  static Pipeline reading(Volume volume) {
    return new Pipeline(volume, List.of());
  }

  Pipeline then(List<Operation> layer) {
    return new Pipeline(volume, Stream.concat(layers.stream(), Stream.of(layer)).toList());
  }

  /** The stages for one thread; the last is returned. */
  Stage newStages() {
    Stage stage = new Stage.Source(volume);
    for (List<Operation> layer : layers) {
      Stage upstream = reachOf(layer).traces() > 0 ? new TileCache(stage) : stage;
      stage = new LayerStage(upstream, layer, volume);
    }
    return stage;
  }

  /** How many traces on each side of an output trace are read, through all layers. */
  int halo() {
    return layers.stream().mapToInt(layer -> reachOf(layer).traces()).sum();
  }

  /** How many arrays are held for each trace of a tile and its halo. */
  int cachedChannels() {
    return IntStream.range(0, layers.size())
        .filter(i -> reachOf(layers.get(i)).traces() > 0)
        .map(i -> i == 0 ? 1 : channelsOf(layers.get(i - 1)))
        .sum();
  }

  static Reach reachOf(List<Operation> layer) {
    return layer.stream()
        .map(operation -> operation.plan().reach())
        .reduce(Reach.NONE, Reach::union);
  }

  static int channelsOf(List<Operation> layer) {
    return layer.stream().mapToInt(operation -> operation.outputs().size()).sum();
  }
}
