package org.spectrace.batch.command;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.spectrace.core.engine.DeclaredOutput;
import org.spectrace.core.engine.Steps;
import org.spectrace.core.model.CubeGeometry;
import org.spectrace.core.model.InputException;
import org.spectrace.core.model.Range;
import org.spectrace.core.model.Span;
import org.spectrace.core.parameter.Parameter;
import org.spectrace.core.parameter.Values;
import org.spectrace.desktop.api.figure.Blend;
import org.spectrace.desktop.api.figure.ColourMap;
import org.spectrace.desktop.api.figure.ColourRange;
import org.spectrace.desktop.api.figure.Display;
import org.spectrace.desktop.api.figure.FigureStyle;
import org.spectrace.desktop.api.figure.MapSheet;
import org.spectrace.desktop.api.figure.Region;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.figure.SectionFigure;
import org.spectrace.desktop.api.figure.TraceStyle;

/** The options that say how a figure looks, and the drawing itself. */
record FigureOptions(Values values) {
  private static final int LEAST_SIDE = 300;
  private static final int MOST_SIDE = 8000;
  private static final int USUAL_WIDTH = 1600;
  private static final int USUAL_HEIGHT = 1000;

  /** The side of a square figure whose lettering is as large as on a screen. */
  private static final double SCREEN_SIDE = 800;

  private static final Parameter<Blend> BLEND =
      Parameter.choice("blend", "Blend", Blend.class)
          .byDefault(Blend.RGB)
          .help("How three inputs or columns mix.");
  private static final Parameter<Integer> WIDTH =
      Parameter.whole("width", "Width", LEAST_SIDE, MOST_SIDE)
          .help("In pixels; without it, " + USUAL_WIDTH + ", or what a map fills.");
  private static final Parameter<Integer> HEIGHT =
      Parameter.whole("height", "Height", LEAST_SIDE, MOST_SIDE)
          .help("In pixels; without it, " + USUAL_HEIGHT + ", or what a map fills.");
  private static final Parameter<Double> CLIP =
      Parameter.decimal("clip", "Clip", 1, 100)
          .byDefault(Display.USUAL_CLIP)
          .help("The percentage of values that the colours span.");
  private static final Parameter<Range> RANGE =
      Parameter.range("range", "Range", -Float.MAX_VALUE, Float.MAX_VALUE)
          .help("The values at the ends of the colour bar, in place of the clip.");
  private static final Parameter<Colours> COLOURS =
      Parameter.choice("colour-map", "Colour map", Colours.class)
          .byDefault(Colours.AUTO)
          .help("Auto suits what the file holds.");
  private static final Parameter<Boolean> WIGGLE =
      Parameter.flag("wiggle", "Wiggle")
          .help("Draw a seismic section as filled wiggles; with --colour-map, over its colours.");
  private static final Parameter<Boolean> DARK =
      Parameter.flag("dark", "Dark").help("Light lettering on a dark ground.");

  private static final Parameter<Boolean> NO_DIM =
      Parameter.flag("no-dim", "No dimming").help("Draw weak and unsure values in full colour.");

  static final List<Parameter<?>> OPTIONS =
      List.of(BLEND, WIDTH, HEIGHT, CLIP, RANGE, COLOURS, WIGGLE, DARK, NO_DIM);

  /** {@link ColourMap} by name, or the one that suits. */
  private enum Colours {
    AUTO,
    BLUE_WHITE_RED,
    GREY,
    LAGOON,
    EMBER,
    WHEEL
  }

  boolean wiggles() {
    return values.get(WIGGLE);
  }

  boolean dims() {
    return !values.get(NO_DIM);
  }

  static boolean marksEdges(String output) {
    return DeclaredOutput.named(output, Steps.installed())
        .filter(DeclaredOutput::marksEdges)
        .isPresent();
  }

  /** The one picture, or the blend of three, which a fourth may darken. */
  Picture combine(List<Picture> pictures) {
    List<Section> sections = pictures.stream().map(picture -> ranged(picture.section())).toList();
    Picture first = pictures.get(0);
    if (pictures.size() == 1) {
      return first.showing(sections.get(0));
    }
    boolean darkened = pictures.size() == 4 && marksEdges(sections.get(3).output().name());
    if (pictures.size() != 3 && !darkened) {
      throw new InputException(
          "A blend takes three maps, not "
              + pictures.size()
              + (pictures.size() == 4
                  ? "; to darken it, give one that marks edges, such as coherence, last."
                  : "; name one column or three with --columns."));
    }
    for (Picture other : pictures) {
      if (!other.section().across().equals(first.section().across())
          || !other.section().down().equals(first.section().down())
          || !other.place().equals(first.place())) {
        throw new InputException(
            other.source()
                + " does not have the traces and samples of "
                + first.source()
                + "; blend outputs of the same input.");
      }
    }
    Section blend =
        Section.blend(values.get(BLEND), sections.get(0), sections.get(1), sections.get(2));
    if (darkened) {
      blend = blend.darkenedBy(pictures.get(3).section());
    }
    boolean oneFile = pictures.stream().map(Picture::source).distinct().count() == 1;
    return Picture.of(
            blend, oneFile ? first.source() : blend.title(), first.place(), first.horizons())
        .on(first.ground());
  }

  /** The colour on each trace of a map, as 0xAARRGGBB. */
  IntUnaryOperator colours(Picture picture, CubeGeometry cube, Terminal terminal) {
    return displayFor(picture, terminal)
        .figure(
            picture.section(),
            whole(picture.section()),
            FigureStyle.light(),
            USUAL_WIDTH,
            USUAL_HEIGHT)
        .colourOfTrace(cube);
  }

  BufferedImage draw(Picture picture, Optional<SheetOptions> sheet, Terminal terminal) {
    Section section = picture.section();
    Display display = displayFor(picture, terminal);
    int width = values.find(WIDTH).orElse(USUAL_WIDTH);
    int height = values.find(HEIGHT).orElse(USUAL_HEIGHT);
    double scale =
        Math.max(
            1,
            Math.min(
                Math.sqrt((double) width * height) / SCREEN_SIDE,
                Math.min(width, height) / (double) LEAST_SIDE));
    FigureStyle style = values.get(DARK) ? FigureStyle.dark() : FigureStyle.light();
    SectionFigure figure =
        display.figure(
            section, whole(section), style, (int) (width / scale), (int) (height / scale));
    boolean trims =
        section.isMap() && values.find(WIDTH).isEmpty() && values.find(HEIGHT).isEmpty();
    try {
      if (sheet.isPresent()) {
        MapSheet map = sheet.get().of(figure, picture, terminal);
        return trims ? map.trimmed().toImage(scale) : map.toImage(scale, width, height);
      }
      if (trims) {
        figure = figure.trimmed();
        width = (int) Math.ceil(figure.width() * scale);
        height = (int) Math.ceil(figure.height() * scale);
      }
      return figure.toImage(scale, width, height);
    } catch (InternalError | LinkageError noFonts) {
      throw new InputException(
          "Java cannot draw text here ("
              + noFonts
              + "); install fontconfig and a font, such as Debian's fonts-dejavu-core.",
          noFonts);
    }
  }

  private static Region whole(Section section) {
    return Region.covering(
        new Span(0, section.across().count()), new Span(0, section.down().count()));
  }

  private Display displayFor(Picture picture, Terminal terminal) {
    Section section = picture.section();
    Display display = new Display(() -> {});
    display.setClip(values.get(CLIP));
    display.setDimming(dims());
    display.setCurves("horizons", picture.horizons());
    boolean coloured = values.get(COLOURS) != Colours.AUTO;
    if (coloured && Display.oneOfEachQuantity(List.of(section)).isEmpty()) {
      terminal.warn(
          List.of(COLOURS + " is ignored, because blends and classes have their own colours."));
    } else if (coloured) {
      display.setColourMap(section, ColourMap.valueOf(values.get(COLOURS).name()));
    }
    if (values.get(WIGGLE) && section.traces().isEmpty()) {
      terminal.warn(
          List.of(WIGGLE + " is ignored, because this is not a section of seismic traces."));
    } else if (values.get(WIGGLE)) {
      display.setTraces(coloured ? TraceStyle.BOTH : TraceStyle.WIGGLE);
    }
    return display;
  }

  private Section ranged(Section section) {
    return values.find(RANGE).map(range -> section.withRange(colourRange(range))).orElse(section);
  }

  private static ColourRange colourRange(Range range) {
    if (range.from() >= range.to()) {
      throw new InputException(RANGE + " spans no values; give two different ends, such as 10:60.");
    }
    return new ColourRange(range.from(), range.to());
  }
}
