package org.spectrace.suite.driver;

import java.awt.Component;
import java.awt.Frame;
import java.awt.event.MouseEvent;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.swing.JMenuBar;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.plot.XYPlot;

/** Works the mouse on maps and on the cross-plot, and takes pictures of the screen. */
final class BodyCommands {
  private BodyCommands() {}

  static Optional<String> attempt(List<String> words) {
    List<String> rest = words.subList(1, words.size());
    return switch (words.get(0)) {
      case "click" -> click(rest.get(0), numbers(rest.subList(1, 3)));
      case "loop" -> loop(numbers(rest));
      case "size" -> mainWindow().map(window -> resize(window, numbers(rest)));
      case "picture" -> mainWindow().map(window -> photograph(window, new File(rest.get(0))));
      default -> throw new IllegalArgumentException("Not a body command: " + words);
    };
  }

  /** On the map with a title, at a column and a row from the top. */
  private static Optional<String> click(String title, double[] place) {
    return Commands.view(title)
        .flatMap(
            view ->
                view.figure()
                    .map(
                        figure -> {
                          send(
                              view,
                              MouseEvent.MOUSE_PRESSED,
                              figure.x(place[0]),
                              figure.y(place[1]));
                          send(
                              view,
                              MouseEvent.MOUSE_RELEASED,
                              figure.x(place[0]),
                              figure.y(place[1]));
                          return "";
                        }));
  }

  /** Through pairs of the cross-plot's own values. */
  private static Optional<String> loop(double[] values) {
    return Commands.showing(ChartPanel.class)
        .filter(panel -> "cross-plot".equals(panel.getName()))
        .findFirst()
        .map(
            panel -> {
              panel.paintImmediately(panel.getVisibleRect());
              XYPlot plot = panel.getChart().getXYPlot();
              Rectangle2D area = panel.getScreenDataArea();
              for (int i = 0; i < values.length; i += 2) {
                send(
                    panel,
                    i == 0 ? MouseEvent.MOUSE_PRESSED : MouseEvent.MOUSE_DRAGGED,
                    plot.getDomainAxis().valueToJava2D(values[i], area, plot.getDomainAxisEdge()),
                    plot.getRangeAxis()
                        .valueToJava2D(values[i + 1], area, plot.getRangeAxisEdge()));
              }
              send(panel, MouseEvent.MOUSE_RELEASED, 0, 0);
              return "";
            });
  }

  private static Optional<Frame> mainWindow() {
    return Commands.showing(JMenuBar.class)
        .map(bar -> (Frame) bar.getTopLevelAncestor())
        .findFirst();
  }

  private static String resize(Frame window, double[] size) {
    window.setBounds(0, 0, (int) size[0], (int) size[1]);
    return "";
  }

  private static String photograph(Frame window, File file) {
    BufferedImage image =
        new BufferedImage(window.getWidth(), window.getHeight(), BufferedImage.TYPE_INT_RGB);
    window.validate();
    window.printAll(image.getGraphics());
    try {
      ImageIO.write(image, "png", file);
      return "";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static double[] numbers(List<String> words) {
    return words.stream().mapToDouble(Double::parseDouble).toArray();
  }

  private static void send(Component target, int id, double x, double y) {
    target.dispatchEvent(
        new MouseEvent(
            target,
            id,
            0,
            0,
            (int) Math.round(x),
            (int) Math.round(y),
            1,
            false,
            MouseEvent.BUTTON1));
  }
}
