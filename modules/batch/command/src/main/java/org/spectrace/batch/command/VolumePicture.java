package org.spectrace.batch.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.figure.SectionBuilder;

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
    if (volume.geometry() instanceof LineGeometry) {
      if (!chosen.isEmpty()) {
        throw new InputException(
            volume.name()
                + " is a 2D line, which is drawn whole; leave out "
                + chosen.get(0)
                + ".");
      }
      return section(SectionBuilder.inline(volume.geometry(), 0));
    }
    CubeGeometry cube = (CubeGeometry) volume.geometry();
    if (chosen.contains(SLICE)) {
      return map(cube, slice(place.get(SLICE)));
    }
    if (chosen.isEmpty() && !given(HORIZON).isEmpty()) {
      return map(cube, firstOf(horizons()));
    }
    if (chosen.contains(CROSSLINE)) {
      return section(SectionBuilder.crossline(cube, indexOf(CROSSLINE, cube.crosslines())));
    }
    int row = chosen.isEmpty() ? SectionBuilder.middleRow(cube) : indexOf(INLINE, cube.inlines());
    return section(SectionBuilder.inline(cube, row));
  }

  private List<Parameter<?>> given(Parameter<?>... options) {
    return Arrays.stream(options).filter(option -> place.find(option).isPresent()).toList();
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

  private Picture section(SectionBuilder builder) {
    Sampling sampling = volume.sampling();
    Span span = place.find(TIME).map(sampling::within).orElse(sampling.all());
    if (span.length() == 0) {
      throw outsideTraces(TIME);
    }
    List<Curve> curves = new ArrayList<>();
    for (Horizon horizon : horizons()) {
      curves.add(
          builder.curve(
              horizon.name(), sampling.crop(span), horizon::time, Curve.colour(curves.size())));
    }
    return Picture.of(
        builder.read(volume, output, span), volume.name(), builder.title().orElse(""), curves);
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
    return Picture.of(section, volume.name(), horizon.name(), List.of())
        .on(Optional.of(new Picture.Ground(cube, volume.sampling().domain(), horizon::time)));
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
