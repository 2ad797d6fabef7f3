package org.spectrace.suite.driver;

import java.awt.Point;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.spectrace.desktop.api.figure.Ruler;
import org.spectrace.desktop.api.figure.SectionFigure;
import org.spectrace.desktop.api.view.SectionView;

/** Works the mouse at places that are given as a section's axes give them. */
final class TrackingCommands {
  private TrackingCommands() {}

  /** "click" and a number across and a time, or "box" and two such places. */
  static Optional<String> attempt(List<String> words) {
    double[] numbers = words.stream().skip(1).mapToDouble(Double::parseDouble).toArray();
    return Commands.showing(SectionView.class)
        .filter(view -> view.section().filter(section -> !section.isMap()).isPresent())
        .filter(view -> view.figure().isPresent())
        .findFirst()
        .map(
            view -> {
              Point from = pointAt(view, numbers[0], numbers[1]);
              Point to = pointAt(view, numbers[numbers.length - 2], numbers[numbers.length - 1]);
              send(view, MouseEvent.MOUSE_PRESSED, from);
              if (words.get(0).equals("box")) {
                send(view, MouseEvent.MOUSE_DRAGGED, to);
              }
              send(view, MouseEvent.MOUSE_RELEASED, to);
              return "";
            });
  }

  private static Point pointAt(SectionView view, double across, double time) {
    SectionFigure figure = view.figure().orElseThrow();
    return new Point(
        (int) Math.round(figure.x(indexOf(figure.section().across(), across))),
        (int) Math.round(figure.y(indexOf(figure.section().down(), time))));
  }

  /** On an even ruler, from the labels of its first two places. */
  private static double indexOf(Ruler ruler, double value) {
    double[] first =
        IntStream.of(0, 1)
            .mapToDouble(i -> Double.parseDouble(ruler.describe(i).replaceAll("[^-.\\d]", "")))
            .toArray();
    return (value - first[0]) / (first[1] - first[0]);
  }

  private static void send(SectionView view, int id, Point at) {
    view.dispatchEvent(new MouseEvent(view, id, 0, 0, at.x, at.y, 1, false, MouseEvent.BUTTON1));
  }
}
