package org.spectrace.attributes.channelthickness;

import java.util.List;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** A map and three sections, in two rows. Where that would leave the map small, they share one. */
final class MapAndSections extends JPanel {
  private static final int LEAST_HEIGHT_OF_TWO_ROWS = 450;

  MapAndSections(JComponent map, List<? extends JComponent> sections) {
    super(null);
    add(map);
    sections.forEach(this::add);
  }

  @Override
  public void doLayout() {
    if (getHeight() >= LEAST_HEIGHT_OF_TWO_ROWS) {
      place(0, 0, 0.5, 0, 0.6);
      place(1, 0.5, 1, 0, 0.6);
      place(2, 0, 0.5, 0.6, 1);
      place(3, 0.5, 1, 0.6, 1);
    } else {
      place(0, 0, 0.34, 0, 1);
      place(1, 0.34, 0.56, 0, 1);
      place(2, 0.56, 0.78, 0, 1);
      place(3, 0.78, 1, 0, 1);
    }
  }

  /** The edges are shares of the width and the height. */
  private void place(int index, double left, double right, double top, double bottom) {
    int x = (int) (left * getWidth());
    int y = (int) (top * getHeight());
    getComponent(index)
        .setBounds(x, y, (int) (right * getWidth()) - x, (int) (bottom * getHeight()) - y);
  }
}
