package org.spectrace.bodies;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.spectrace.core.engine.DeclaredOutput;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Unit;
import org.spectrace.core.step.Confidence;
import org.spectrace.core.step.Output;

/** One map of a set, read as its step declares: which values are answers, and how sure they are. */
public final class TraceMap {
  /** As on the screen, where a value with less weight is called unsure. */
  private static final double LEAST_SURE = (1 + Confidence.UNSURE) / 2;

  private final Output output;
  private final IntToDoubleFunction values;
  private final IntToDoubleFunction guide;
  private final IntToDoubleFunction main;
  private final Optional<IntToDoubleFunction> uncertainty;
  private final Optional<Confidence> rule;
  private final boolean blankAtZero;

  private TraceMap(Output output, Map<String, IntToDoubleFunction> set, Steps steps) {
    this.output = output;
    Optional<DeclaredOutput> declared = DeclaredOutput.named(output.name(), steps);
    values = set.getOrDefault(output.name(), trace -> Double.NaN);
    Optional<IntToDoubleFunction> guiding = declared.flatMap(DeclaredOutput::guide).map(set::get);
    guide = guiding.orElse(trace -> Double.NaN);
    main = declared.map(DeclaredOutput::main).map(set::get).orElse(values);
    uncertainty = Optional.ofNullable(set.get(output.name() + "-uncertainty"));
    rule = declared.flatMap(DeclaredOutput::confidence);
    blankAtZero = declared.isPresent() && DeclaredOutput.isBlankAtZero(output, steps);
  }

  /** The horizon's own time or depth, named {@code z}, and then each map along it. */
  public static List<TraceMap> allOf(HorizonMap maps, Domain domain, Steps steps) {
    List<Output> outputs = new ArrayList<>(maps.outputs());
    Map<String, IntToDoubleFunction> set = new HashMap<>();
    IntStream.range(0, outputs.size())
        .forEach(map -> set.put(outputs.get(map).name(), trace -> maps.value(map, trace)));
    outputs.add(0, new Output("z", domain.axisTitle(), Unit.TIME, Output.Scale.LEVEL, List.of()));
    set.put("z", maps.horizon()::time);
    return outputs.stream().map(output -> new TraceMap(output, set, steps)).toList();
  }

  /** What the values are. */
  public Output output() {
    return output;
  }

  /** The value on a trace; NaN where the map is drawn blank. */
  public double answer(int trace) {
    double value = values.applyAsDouble(trace);
    return (blankAtZero && value == 0) || isBlank(value, trace) ? Double.NaN : value;
  }

  /** Whether the map says how far its values may be out. */
  public boolean hasUncertainty() {
    return uncertainty.isPresent();
  }

  /** As {@link #answer}, but 0 where the step looked and found no thickness. */
  double thickness(int trace) {
    double value = values.applyAsDouble(trace);
    if (isBlank(1, trace)) {
      return Double.NaN;
    }
    // An export leaves such a zero blank, but still gives its uncertainty.
    boolean hiddenZero = Double.isNaN(value) && isBlank(0, trace) && error(trace) > 0;
    return hiddenZero ? 0 : Math.max(0, value);
  }

  /** The half-width of the likely range, or 0. */
  double error(int trace) {
    double error = uncertainty.isPresent() ? uncertainty.get().applyAsDouble(trace) : 0;
    return error > 0 ? error : 0;
  }

  boolean isUnsure(int trace) {
    float guiding = (float) guide.applyAsDouble(trace);
    double value = main.applyAsDouble(trace);
    return rule.isPresent()
        && !Float.isNaN(guiding)
        && rule.get().weight(Double.isNaN(value) ? 0 : (float) value, guiding) < LEAST_SURE;
  }

  private boolean isBlank(double value, int trace) {
    return rule.isPresent()
        && rule.get().isBlank((float) value, (float) guide.applyAsDouble(trace));
  }
}
