package org.spectrace.desktop.api.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Dimension;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;

class PicturesOverPlotsTest {
  private final JPanel pictures = new JPanel();
  private final JPanel plots = new JPanel();
  private final JPanel panel = new PicturesOverPlots(pictures, new JLabel("A bed"), plots);

  @Test
  void thePicturesKeepMostOfAnyHeight() {
    plots.setPreferredSize(new Dimension(250, 250));
    for (int height = 150; height < 900; height += 25) {
      panel.setSize(800, height);
      panel.doLayout();

      assertThat(pictures.getHeight()).as("of %d pixels", height).isGreaterThan(height / 2);
    }
    assertThat(pictures.getHeight()).isLessThan(panel.getHeight() - 250);
  }
}
