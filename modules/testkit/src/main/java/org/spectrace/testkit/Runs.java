package org.spectrace.testkit;

import java.util.Arrays;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.MemoryVolume;
import org.spectrace.core.model.Volume;

/** Runs chains in memory, with the installed steps and the {@link ReferenceTransform}. */
public final class Runs {
  private Runs() {}

  /** The installed steps and the reference transform. */
  public static Steps steps() {
    return Steps.installed().and(new ReferenceTransform());
  }

  /** The chain planned for a volume. */
  public static Analysis plan(Volume volume, String chain) {
    return Analysis.plan(volume, Chain.parse(chain), steps());
  }

  /** Every result, as {@code [output][trace][sample]}. */
  public static float[][][] all(Volume volume, String chain) {
    return plan(volume, chain).compute(Request.all(volume), Execution.allCores());
  }

  /** The results for one trace sampled {@code interval} ms apart, as {@code [output][sample]}. */
  public static float[][] onTrace(double interval, float[] trace, String chain) {
    return Arrays.stream(all(MemoryVolume.line(interval, trace), chain))
        .map(output -> output[0])
        .toArray(float[][]::new);
  }
}
