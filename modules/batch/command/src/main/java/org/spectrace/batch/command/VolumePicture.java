package org.spectrace.batch.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Execution;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.horizon.Extraction;
import org.spectrace.core.horizon.HorizonAnalysis;
import org.spectrace.core.horizon.HorizonMap;
import org.spectrace.core.io.HorizonFiles;
import org.spectrace.core.io.HorizonImport;
import org.spectrace.core.model.Axis;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.Geometry;
import org.spectrace.core.model.Horizon;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.LineGeometry;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Sampling;
import org.spectrace.core.model.Span;
import org.spectrace.core.model.Unit;
import org.spectrace.core.model.Volume;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.figure.Curve;
import org.spectrace.desktop.api.figure.Ruler;
import org.spectrace.desktop.api.figure.Section;

/** Takes a section, a time slice or a horizon's map from a seismic file. */
record VolumePicture(
    Volume volume, Output output, Map<String, String> ofHorizon, Values place, Terminal terminal) {
  private static final Parameter<Integer> INLINE =
      Parameter.whole("inline", "Inline", Integer.MIN_VALUE, Integer.MAX_VALUE)
          .help("The inline to draw; without a place, the middle one.");
  private static final Parameter<Integer> CROSSLINE =
      Parameter.whole("crossline", "Crossline", Integer.MIN_VALUE, Integer.MAX_VALUE)
          .help("The crossline to draw.");
  private static final Parameter<Double> SLICE =
      Parameter.decimal("slice", "Slice", -1e7, 1e7).in(Unit.TIME).help("Draw a time slice.");
  static final Parameter<Path> HORIZON =
      Parameter.file("horizon", "Horizon")
          .help(
              "Draw the map along a horizon; on a line, or with --inline or --crossline, draw the horizon on the section.");
  private static final Parameter<Range> TIME =
      Parameter.range("time", "Time", -1e7, 1e7)
          .in(Unit.TIME)
          .help("The times of a section to draw.");

  static final List<Parameter<?>> OPTIONS =
      List.of(INLINE, CROSSLINE, SLICE, HORIZON, Extraction.SHIFT, TIME);

  static Picture read(
      StoredResult stored, Map<String, String> ofHorizon, Values place, Terminal terminal) {
    try (Volume volume = Inputs.open(stored.file(), stored.overrides(), terminal)) {
      Picture picture =
          new VolumePicture(volume, stored.output(), ofHorizon, place, terminal).take();
      terminal.warn(volume.warnings());
      return picture;
    }
  }

  private Picture take() {
    List<Parameter<?>> chosen = given(INLINE, CROSSLINE, SLICE);
    if (chosen.size() > 1 || given(SLICE, HORIZON).size() > 1) {
      List<Parameter<?>> both = given(INLINE, CROSSLINE, SLICE, HORIZON);
      throw new InputException(
          both.get(0) + " and " + both.get(1) + " are different places; keep one.");
    }
    if (place.find(Extraction.SHIFT).orElse(0.0) != 0 && given(HORIZON).isEmpty()) {
      throw new InputException(Extraction.SHIFT + " needs a horizon; give one with --horizon.");
    }
    if (volume.geometry() instanceof LineGeometry line) {
      if (!chosen.isEmpty()) {
        throw new InputException(
            volume.name()
                + " is a 2D line, which is drawn whole; leave out "
                + chosen.get(0)
                + ".");
      }
      return section(
          Ruler.of(line.numbering().title(), "", line.columns(), line::number),
          column -> line.traceAt(0, column),
          "");
    }
    CubeGeometry cube = (CubeGeometry) volume.geometry();
    if (chosen.contains(SLICE)) {
      return map(cube, slice(place.get(SLICE)));
    }
    if (chosen.isEmpty() && !given(HORIZON).isEmpty()) {
      return map(cube, firstOf(horizons()));
    }
    if (chosen.contains(CROSSLINE)) {
      int column = indexOf(CROSSLINE, cube.crosslines());
      return section(
          Ruler.of("Inline", cube.inlines()),
          row -> cube.traceAt(row, column),
          "Crossline " + place.get(CROSSLINE));
    }
    int row = chosen.isEmpty() ? middleRow(cube) : indexOf(INLINE, cube.inlines());
    return section(
        Ruler.of("Crossline", cube.crosslines()),
        column -> cube.traceAt(row, column),
        "Inline " + cube.inlines().numberAt(row));
  }

  private List<Parameter<?>> given(Parameter<?>... options) {
    return Arrays.stream(options).filter(option -> place.find(option).isPresent()).toList();
  }

  /** The nearest to the middle that has traces. */
  private static int middleRow(CubeGeometry cube) {
    int middle = cube.rows() / 2;
    return IntStream.range(0, cube.traceCount())
        .map(cube::row)
        .reduce((one, other) -> Math.abs(other - middle) < Math.abs(one - middle) ? other : one)
        .orElse(middle);
  }

  private int indexOf(Parameter<Integer> option, Axis axis) {
    int index = axis.indexOf(place.get(option));
    if (index < 0) {
      throw new InputException(
          volume.name()
              + " has no "
              + option.name()
              + " "
              + place.get(option)
              + "; choose one from "
              + axis.first()
              + " to "
              + axis.last()
              + (axis.step() == 1 ? "." : " in steps of " + axis.step() + "."));
    }
    return index;
  }

  private Horizon slice(double time) {
    if (time < volume.sampling().start() || time > volume.sampling().end()) {
      throw outsideTraces(SLICE);
    }
    return Horizon.flat(volume, time);
  }

  private InputException outsideTraces(Parameter<?> option) {
    Sampling sampling = volume.sampling();
    return new InputException(
        option
            + " lies outside "
            + volume.name()
            + "; choose from "
            + Numbers.brief(sampling.start())
            + " to "
            + Unit.TIME.format(sampling.end(), sampling.domain())
            + ".");
  }

  private List<Horizon> horizons() {
    Optional<HorizonImport> file =
        place.find(HORIZON).map(path -> HorizonFiles.read(path, volume, ofHorizon));
    file.ifPresent(read -> terminal.warn(read.warnings()));
    return file.map(HorizonImport::horizons).orElse(List.of()).stream().map(this::shifted).toList();
  }

  private Horizon shifted(Horizon horizon) {
    double shift = place.find(Extraction.SHIFT).orElse(0.0);
    String by =
        (shift > 0 ? " + " : " − ") + Unit.TIME.format(Math.abs(shift), volume.sampling().domain());
    return Horizon.of(
        horizon.name() + (shift == 0 ? "" : by),
        volume.geometry(),
        trace -> horizon.time(trace) + shift);
  }

  private Horizon firstOf(List<Horizon> horizons) {
    if (horizons.size() > 1) {
      terminal.warn(
          List.of(
              "The file has "
                  + horizons.size()
                  + " horizons; the map is of the first, "
                  + horizons.get(0).name()
                  + "."));
    }
    return horizons.get(0);
  }

  private Picture section(Ruler across, IntUnaryOperator traceIn, String where) {
    Sampling sampling = volume.sampling();
    Span span = place.find(TIME).map(sampling::within).orElse(sampling.all());
    if (span.length() == 0) {
      throw outsideTraces(TIME);
    }
    int[] traces = IntStream.range(0, across.count()).map(traceIn).toArray();
    float[] hole = new float[span.length()];
    Arrays.fill(hole, Float.NaN);
    float[][] values =
        Arrays.stream(traces)
            .mapToObj(
                trace ->
                    trace == Geometry.NO_TRACE
                        ? hole
                        : Arrays.copyOfRange(volume.trace(trace), span.from(), span.to()))
            .toArray(float[][]::new);
    Sampling shown = sampling.crop(span);
    List<Curve> curves = new ArrayList<>();
    for (Horizon horizon : horizons()) {
      double[] samples =
          Arrays.stream(traces)
              .mapToDouble(
                  trace ->
                      trace == Geometry.NO_TRACE ? Double.NaN : shown.indexOf(horizon.time(trace)))
              .toArray();
      curves.add(new Curve(horizon.name(), samples, Curve.colour(curves.size())));
    }
    return Picture.of(
        Section.of(output, sampling.domain(), across, Ruler.of(shown), values),
        volume.name(),
        where,
        curves);
  }

  private Picture map(CubeGeometry cube, Horizon horizon) {
    if (!given(TIME).isEmpty()) {
      throw new InputException(TIME + " crops a section, and this is a map; leave it out.");
    }
    HorizonMap map;
    try (ProgressBar bar = new ProgressBar("Reading", terminal)) {
      map =
          HorizonAnalysis.plan(volume, Chain.EMPTY, Steps.of(), Extraction.on(onSamples(horizon)))
              .compute(Execution.allCores(bar));
    }
    terminal.warn(map.warnings());
    Section section =
        Section.mapOf(output, volume.sampling().domain(), cube, trace -> map.value(0, trace));
    return Picture.of(section, volume.name(), horizon.name(), List.of());
  }

  /** A file is interpolated as a wavelet, which would make up angles, classes and levels. */
  private Horizon onSamples(Horizon horizon) {
    if (output.scale() == Output.Scale.SIGNED || output.scale() == Output.Scale.MAGNITUDE) {
      return horizon;
    }
    Sampling sampling = volume.sampling();
    return Horizon.of(
        horizon.name(),
        horizon.geometry(),
        trace -> sampling.timeAt(Math.rint(sampling.indexOf(horizon.time(trace)))));
  }
}
