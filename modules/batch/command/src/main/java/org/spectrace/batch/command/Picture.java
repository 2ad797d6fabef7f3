package org.spectrace.batch.command;

import java.util.List;
import org.spectrace.desktop.api.figure.Curve;
import org.spectrace.desktop.api.figure.Section;

/**
 * What one input gives a figure.
 *
 * @param section the values
 * @param source the file's name
 * @param place where in the file, such as "Inline 362"; empty for all of it
 * @param horizons the curves to draw over it
 */
record Picture(Section section, String source, String place, List<Curve> horizons) {
  /** The values under a heading that says where they are from. */
  static Picture of(Section section, String source, String place, List<Curve> horizons) {
    String heading = place.isEmpty() ? source : source + " – " + place;
    return new Picture(section.titled(heading), source, place, horizons);
  }

  Picture titled(String heading) {
    return new Picture(section.titled(heading), source, place, horizons);
  }
}
