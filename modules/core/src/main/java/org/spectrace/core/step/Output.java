package org.spectrace.core.step;

import java.util.List;
import org.spectrace.core.model.Domain;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.model.Unit;

/**
 * One volume or map column that an analysis gives.
 *
 * @param name the file or column name, such as {@code amplitude-30hz}
 * @param title the name on a colour bar
 * @param unit the values' unit
 * @param scale how the values are coloured and interpolated
 * @param classes for {@link Scale#CLASSES}, the legend for the values 0, 1, 2 and so on
 */
public record Output(String name, String title, Unit unit, Scale scale, List<String> classes) {
  /** The kind of quantity. */
  public enum Scale {
    /** Swings about zero, like a seismic trace. */
    SIGNED,
    /** Grows from zero, like an amplitude. */
    MAGNITUDE,
    /** Lies in a range that need not start at zero, like a frequency; 0 means no signal. */
    LEVEL,
    /** Degrees from -180 to 180, which wrap. */
    ANGLE,
    /** Whole numbers that name classes and are never interpolated. */
    CLASSES
  }

  /** Seismic traces, as read or filtered. */
  public static final Output SEISMIC =
      new Output("seismic", "Amplitude", Unit.NONE, Scale.SIGNED, List.of());

  /** Copies the legend. */
  public Output {
    classes = List.copyOf(classes);
  }

  /** This output at one frequency: {@code amplitude-30hz}, "Amplitude at 30 Hz". */
  public Output at(double frequency, Domain domain) {
    return renamed(
        name + "-" + Numbers.brief(frequency) + (domain == Domain.TIME ? "hz" : "cpkm"),
        title + " at " + Unit.FREQUENCY.format(frequency, domain));
  }

  /** This output under another name and title. */
  public Output renamed(String newName, String newTitle) {
    return new Output(newName, newTitle, unit, scale, classes);
  }

  /** This output in another unit. */
  public Output in(Unit newUnit) {
    return new Output(name, title, newUnit, scale, classes);
  }

  /** This output with a legend for the values 0, 1, 2 and so on. */
  public Output withClasses(List<String> legend) {
    return new Output(name, title, unit, Scale.CLASSES, legend);
  }
}
