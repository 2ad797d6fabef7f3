package org.spectrace.core.horizon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.spectrace.core.engine.Analysis;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Request;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Limits;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.step.Output;

/** A chain planned along a horizon. It computes only the samples that the map needs. */
public final class HorizonAnalysis {
  /** A time this close to a sample, in samples, is on it. */
  private static final double ON_SAMPLE = 1e-6;

  private final Analysis analysis;
  private final Extraction extraction;
  private final Steps steps;
  private final boolean blanks;
  private final Sampling sampling;
  private final List<Output> outputs = new ArrayList<>();

  private HorizonAnalysis(Analysis analysis, Extraction extraction, Steps steps, boolean blanks) {
    this.analysis = analysis;
    this.steps = steps;
    this.blanks = blanks;
    this.extraction = extraction;
    sampling = analysis.volume().sampling();
    for (int index = 0; index < analysis.outputs().size(); index++) {
      Output output = analysis.outputs().get(index);
      if (analysis.isMap(index)) {
        if (extraction.cuts().size() > 1) {
          throw new InputException(
              output.name()
                  + " maps one surface at a time; give "
                  + Extraction.STRATAL
                  + " one fraction.");
        }
        outputs.add(output);
        continue;
      }
      for (Extraction.Cut cut : extraction.cuts()) {
        Output taken = cut.statistic().map(statistic -> statistic.of(output)).orElse(output);
        outputs.add(
            cut.suffix().isEmpty()
                ? taken
                : taken.renamed(
                    taken.name() + "-stratal-" + cut.suffix(),
                    taken.title() + ", Slice " + cut.suffix()));
      }
    }
  }

  /**
   * Checks a chain and plans it. With no step, the map is of the seismic amplitude.
   *
   * @throws InputException if the chain cannot work on this volume
   */
  public static HorizonAnalysis plan(
      Volume volume, Chain chain, Steps steps, Extraction extraction) {
    return new HorizonAnalysis(
        Analysis.planAlong(
            volume, chain, steps, extraction.surface(), extraction.zone(), extraction.interval()),
        extraction,
        steps,
        false);
  }

  /**
   * This analysis with NaN in place of the 0 that stands for no answer: that of a level, and any
   * that a step's {@link org.spectrace.core.step.Confidence} names.
   */
  public HorizonAnalysis withBlanks() {
    return new HorizonAnalysis(analysis, extraction, steps, true);
  }

  /** The chain as planned, with its warnings. */
  public Analysis analysis() {
    return analysis;
  }

  /** The maps that it gives. */
  public List<Output> outputs() {
    return List.copyOf(outputs);
  }

  /** The maps on every trace. */
  public HorizonMap compute(Execution execution) {
    return compute(trace -> true, execution);
  }

  /**
   * The maps on some traces. Picks beyond the traces' ends get no value.
   *
   * @throws InputException if that leaves none
   */
  public HorizonMap compute(IntPredicate wanted, Execution execution) {
    return complete(emptyMaps(), wanted, execution);
  }

  /** The traces on which the surface has a pick. */
  public IntStream picked() {
    return extraction.surface().picked();
  }

  /** Room for {@link #complete}, as {@code [map][trace]}, all NaN. */
  public float[][] emptyMaps() {
    int traces = extraction.surface().geometry().traceCount();
    Limits.requireMemory(
        (double) Float.BYTES * outputs.size() * traces,
        "A set of " + outputs.size() + " maps",
        "ask for fewer outputs, frequencies or slices");
    float[][] values = new float[outputs.size()][traces];
    for (float[] map : values) {
      Arrays.fill(map, Float.NaN);
    }
    return values;
  }

  /**
   * As {@link #compute}, in maps that may be partly filled: only traces with a NaN are computed. A
   * map attribute is always computed on the whole horizon.
   */
  public HorizonMap complete(float[][] values, IntPredicate wanted, Execution execution) {
    Horizon surface = extraction.surface();
    int[] picked = surface.picked().filter(wanted).toArray();
    int[] traces = Arrays.stream(picked).filter(trace -> spanOf(trace).isPresent()).toArray();
    if (traces.length == 0) {
      throw new InputException(nothingLeft(picked.length > 0));
    }
    List<Extraction.Cut> cuts = extraction.cuts();
    int[] sampled =
        IntStream.range(0, values.length)
            .filter(map -> !analysis.isMap(map / cuts.size()))
            .toArray();
    int[] left = Arrays.stream(traces).filter(trace -> lacks(values, sampled, trace)).toArray();
    analysis.run(
        Request.varying(left, position -> spanOf(left[position]).orElseThrow()),
        (position, span, results) -> {
          for (int map : sampled) {
            int output = map / cuts.size();
            Output.Scale scale = analysis.outputs().get(output).scale();
            values[map][left[position]] =
                take(cuts.get(map % cuts.size()), left[position], results[output], scale);
          }
        },
        execution);
    analysis
        .maps(execution)
        .forEach(
            (output, map) ->
                Arrays.stream(traces).forEach(trace -> values[output][trace] = map[trace]));
    List<String> warnings = new ArrayList<>(analysis.warnings());
    if (traces.length < picked.length) {
      warnings.add(
          (picked.length - traces.length)
              + " picks of "
              + surface.name()
              + " lie beyond the traces' ends, and have no value.");
    }
    Horizon mapped =
        Horizon.of(
            surface.name(),
            surface.geometry(),
            trace -> Arrays.binarySearch(traces, trace) < 0 ? Double.NaN : surface.time(trace));
    return new HorizonMap(
        mapped, outputs, blanks ? Blanks.of(outputs, values, steps) : values, warnings);
  }

  private static boolean lacks(float[][] values, int[] maps, int trace) {
    for (int map : maps) {
      if (Float.isNaN(values[map][trace])) {
        return true;
      }
    }
    return false;
  }

  private String nothingLeft(boolean hasPicks) {
    Horizon surface = extraction.surface();
    if (!hasPicks) {
      return surface.name() + " has no pick on the chosen traces; choose others.";
    }
    Range range = surface.range().orElseThrow();
    return surface.name()
        + " lies from "
        + Numbers.brief(range.from())
        + " to "
        + Unit.TIME.format(range.to(), sampling.domain())
        + ", but the traces run from "
        + Numbers.brief(sampling.start())
        + " to "
        + Unit.TIME.format(sampling.end(), sampling.domain())
        + "; check its unit and the shift.";
  }

  /** The samples that all the cuts read on a trace, if any lies within it. */
  private Optional<Span> spanOf(int trace) {
    Span hull = null;
    for (Extraction.Cut cut : extraction.cuts()) {
      Span span = spanOf(cut, trace).orElse(null);
      if (span != null) {
        hull = hull == null ? span : hull.hull(span);
      }
    }
    return Optional.ofNullable(hull);
  }

  private Optional<Span> spanOf(Extraction.Cut cut, int trace) {
    double top = indexOn(cut.layer().top(), trace);
    double base = indexOn(cut.layer().base(), trace);
    int last = sampling.count() - 1;
    return top <= base && base >= 0 && top <= last
        ? Optional.of(new Span((int) Math.max(0, top), (int) Math.min(last, Math.ceil(base)) + 1))
        : Optional.empty();
  }

  private double indexOn(Horizon horizon, int trace) {
    double index = sampling.indexOf(horizon.time(trace));
    return Math.abs(index - Math.rint(index)) < ON_SAMPLE ? Math.rint(index) : index;
  }

  private float take(Extraction.Cut cut, int trace, float[] samples, Output.Scale scale) {
    if (spanOf(cut, trace).isEmpty()) {
      return Float.NaN;
    }
    double top = Math.max(0, indexOn(cut.layer().top(), trace));
    double base = Math.min(sampling.count() - 1, indexOn(cut.layer().base(), trace));
    if (cut.statistic().isEmpty()) {
      return between(samples, top, scale);
    }
    Statistic statistic = cut.statistic().get();
    Span inside = new Span((int) Math.ceil(top), (int) base + 1);
    // An interval that holds no sample has the value at its middle.
    return (float)
        (inside.length() > 0
            ? statistic.of(samples, inside, scale)
            : statistic.of(
                new float[] {between(samples, (top + base) / 2, scale)}, new Span(0, 1), scale));
  }

  /**
   * Linear, and for angles the short way round. A class, or a level beside silence, is the nearer
   * one.
   */
  private static float between(float[] samples, double index, Output.Scale scale) {
    double share = index - (int) index;
    double above = samples[(int) index];
    double below = samples[(int) Math.ceil(index)];
    if (scale == Output.Scale.CLASSES
        || (scale == Output.Scale.LEVEL && (above == 0 || below == 0))) {
      return (float) (share < 0.5 ? above : below);
    }
    return (float)
        (scale == Output.Scale.ANGLE
            ? Math.IEEEremainder(above + share * Math.IEEEremainder(below - above, 360), 360)
            : above + share * (below - above));
  }
}
