package org.spectrace.core.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.model.Volume;

/** Computes the maps of a horizon analysis and writes them, with checkpoints on the way. */
public final class MapExport {
  private MapExport() {}

  /**
   * Computes and writes, all the files or none.
   *
   * @param traces which traces to map; the resumption's settings must describe them and the
   *     extraction
   * @param destination the files of {@link HorizonFiles#filesFor}
   */
  public static HorizonMap run(
      HorizonAnalysis analysis,
      IntPredicate traces,
      Destination destination,
      Resumption resumption,
      Execution execution) {
    return run(analysis, traces, Optional.empty(), destination, resumption, execution);
  }

  /** The same, with the coordinate system for a format that holds one. */
  public static HorizonMap run(
      HorizonAnalysis analysis,
      IntPredicate traces,
      Optional<CoordinateSystem> system,
      Destination destination,
      Resumption resumption,
      Execution execution) {
    float[][] values = analysis.emptyMaps();
    String work = analysis.analysis().chain() + "\n" + analysis.outputs();
    Destination watched = destination.watchingInputs(analysis.analysis().volume());
    try (ResumableStaging run = ResumableStaging.begin(watched, work, resumption)) {
      run.earlier()
          .ifPresent(
              state -> {
                FloatBuffer kept = ByteBuffer.wrap(state).asFloatBuffer();
                Arrays.stream(values).forEach(kept::get);
              });
      long wanted = Math.max(1, analysis.picked().filter(traces).count());
      run.watch(() -> stateOf(values, wanted));
      HorizonMap map = analysis.complete(values, traces, execution);
      HorizonFiles.write(map, system, destination, run.staging());
      run.commit();
      return map;
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }

  /**
   * Computes a map of a volume in any way and writes it, with no checkpoints. No other run can take
   * the files meanwhile.
   */
  public static HorizonMap run(Volume volume, Destination destination, Supplier<HorizonMap> work) {
    return run(volume, Optional.empty(), destination, work);
  }

  /** The same, with the coordinate system for a format that holds one. */
  public static HorizonMap run(
      Volume volume,
      Optional<CoordinateSystem> system,
      Destination destination,
      Supplier<HorizonMap> work) {
    try (Staging staging = Staging.begin(destination.watchingInputs(volume))) {
      HorizonMap map = work.get();
      HorizonFiles.write(map, system, destination, staging);
      staging.commit();
      return map;
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }

  /** Workers write meanwhile, but a value is either NaN or final. */
  private static ResumableStaging.State stateOf(float[][] values, long wanted) {
    long size = (long) Float.BYTES * values.length * values[0].length;
    if (size > Runtime.getRuntime().maxMemory() / 8 || size > Integer.MAX_VALUE / 2) {
      throw new UncheckedIOException(new IOException("No room for a copy of the maps"));
    }
    ByteBuffer bytes = ByteBuffer.allocate((int) size);
    Arrays.stream(values).forEach(bytes.asFloatBuffer()::put);
    long done =
        IntStream.range(0, values[0].length)
            .filter(trace -> !Float.isNaN(values[0][trace]))
            .count();
    return new ResumableStaging.State((int) (100 * done / wanted), bytes.array());
  }
}
