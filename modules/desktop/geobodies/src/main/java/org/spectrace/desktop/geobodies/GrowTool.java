package org.spectrace.desktop.geobodies;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.spectrace.bodies.Likeness;
import org.spectrace.bodies.Outline;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.Slice;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.figure.SectionFigure;
import org.spectrace.desktop.kit.Job;
import org.spectrace.desktop.kit.Status;
import org.spectrace.desktop.model.MouseTool;
import org.spectrace.desktop.model.Study;

/** Grows a body from clicks on a map. Each click, and each new tolerance, can be undone. */
final class GrowTool implements MouseTool {
  static final int USUAL_TOLERANCE = 20;

  private static final int BRIGHTEST = 255;

  /** A click, the picture that it was on, and how far it grows. */
  private record Seed(int trace, Likeness likeness, int tolerance) {}

  /** The user can change the tolerance of the last click. */
  private record Growth(List<Seed> earlier, Seed last) {
    List<Seed> seeds() {
      return Stream.concat(earlier.stream(), Stream.of(last)).toList();
    }

    int tolerance() {
      return last.tolerance();
    }

    Growth with(int percent) {
      return new Growth(earlier, new Seed(last.trace(), last.likeness(), percent));
    }
  }

  private final BodyWork work;
  private final Job job = new Job("Growing");

  /** How each outline came about, so that the tool follows Undo and Redo. */
  private final IdentityHashMap<Outline, Growth> origins = new IdentityHashMap<>();

  private Optional<Growth> pending = Optional.empty();
  private int tolerance = USUAL_TOLERANCE;

  GrowTool(BodyWork work) {
    this.work = work;
  }

  static Optional<GrowTool> inHand(BodyWork work) {
    return work.data().workspace().tool().orElse(null) instanceof GrowTool tool && tool.work == work
        ? Optional.of(tool)
        : Optional.empty();
  }

  @Override
  public String hint() {
    return "Click a colour on a map to grow a body, and set its tolerance under Bodies. More clicks add to it.";
  }

  int tolerance() {
    return growth().map(Growth::tolerance).orElse(tolerance);
  }

  /** Grows again. A trial is only lit on the map. */
  void setTolerance(int percent, boolean trial) {
    tolerance = percent;
    growth().ifPresent(old -> grow(old.with(percent), trial));
  }

  @Override
  public void clicked(Study study, Slice slice, SectionFigure picture, int column, double sample) {
    if (study.data() != work.data() || !slice.isMap() || !picture.section().isMap()) {
      return;
    }
    int trace = slice.trace(column, (int) Math.round(sample));
    Likeness likeness = likenessIn(picture, work.cube());
    if (!likeness.knows(trace)) {
      Status.show("The map is blank there; click a place that has a colour.");
      return;
    }
    List<Seed> earlier = growth().map(Growth::seeds).orElse(List.of());
    grow(new Growth(earlier, new Seed(trace, likeness, tolerance())), false);
  }

  @Override
  public void putDown() {
    work.light(Optional.empty());
  }

  private Optional<Body> body() {
    return work.chosen().filter(body -> origins.containsKey(body.outline()));
  }

  private Optional<Growth> growth() {
    return pending.or(() -> body().map(body -> origins.get(body.outline())));
  }

  private void grow(Growth growth, boolean trial) {
    CubeGeometry cube = work.cube();
    pending = Optional.of(growth);
    job.run(
        progress -> {
          BitSet traces = new BitSet();
          for (Seed seed : growth.seeds()) {
            traces.or(
                seed.likeness().grow(cube, List.of(seed.trace()), seed.tolerance(), trace -> true));
          }
          return Outline.ofTraces(cube, traces::get);
        },
        outline -> {
          if (trial) {
            work.light(Optional.of(outline));
          } else {
            keep(outline, growth);
          }
        },
        sentence -> pending = Optional.empty());
  }

  private void keep(Outline outline, Growth growth) {
    pending = Optional.empty();
    Optional<Body> body = body();
    // An equal outline is no edit, so the body keeps the one that it has.
    origins.put(body.map(Body::outline).filter(outline::equals).orElse(outline), growth);
    work.light(Optional.empty());
    body.ifPresentOrElse(
        grown -> work.change("Grow Body", grown.name(), old -> old.with(outline)),
        () -> work.add("Grow Body", outline));
  }

  /** A blend is compared by the colours on the screen, and any other map by its values. */
  static Likeness likenessIn(SectionFigure picture, CubeGeometry cube) {
    Section map = picture.section();
    int last = cube.rows() - 1;
    IntToDoubleFunction value = trace -> map.answer(cube.column(trace), last - cube.row(trace));
    if (!map.isBlend()) {
      return Likeness.on(
          value, map.output().scale(), picture.colours().high() - picture.colours().low());
    }
    IntUnaryOperator colours = picture.colourOfTrace(cube);
    return IntStream.of(16, 8, 0)
        .mapToObj(
            shift ->
                Likeness.on(
                    trace ->
                        Double.isNaN(value.applyAsDouble(trace))
                            ? Double.NaN
                            : (colours.applyAsInt(trace) >> shift) & BRIGHTEST,
                    Output.Scale.MAGNITUDE,
                    BRIGHTEST))
        .reduce(Likeness::and)
        .orElseThrow();
  }
}
