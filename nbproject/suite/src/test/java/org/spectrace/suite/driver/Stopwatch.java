package org.spectrace.suite.driver;

import java.awt.Toolkit;
import java.util.List;
import java.util.Optional;
import javax.swing.Timer;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.view.SectionView;

/** Times the desktop from a command to the new picture on the screen. */
final class Stopwatch {
  private static Optional<String> milliseconds = Optional.empty();

  private Stopwatch() {}

  /** With a section's title and another command it starts; with no words it reads the time. */
  static Optional<String> attempt(List<String> words) {
    if (words.isEmpty()) {
      return milliseconds;
    }
    String title = words.get(0);
    return Commands.view(title)
        .flatMap(SectionView::section)
        .flatMap(
            before -> {
              milliseconds = Optional.empty();
              awaitChange(title, before, System.nanoTime());
              return Commands.attempt(words.subList(1, words.size()));
            });
  }

  private static void awaitChange(String title, Section before, long start) {
    Timer poll = new Timer(2, null);
    poll.addActionListener(
        event ->
            Commands.view(title)
                .filter(view -> view.section().orElseThrow() != before)
                .ifPresent(
                    view -> {
                      poll.stop();
                      view.paintImmediately(view.getVisibleRect());
                      Toolkit.getDefaultToolkit().sync();
                      milliseconds =
                          Optional.of(Double.toString((System.nanoTime() - start) / 1e6));
                    }));
    poll.start();
  }
}
