package org.spectrace.desktop.kit;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.Scrollable;

/** Components one above another, as wide as their scroll pane so that their text wraps. */
public final class WrappingColumn extends JPanel implements Scrollable {
  private final JPanel rows = new JPanel(new GridBagLayout());

  public WrappingColumn() {
    super(new BorderLayout());
    setBorder(BorderFactory.createEmptyBorder(2, 12, 12, 12));
    add(rows, BorderLayout.NORTH);
  }

  public void append(JComponent row) {
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridx = 0;
    cell.weightx = 1;
    cell.fill = GridBagConstraints.HORIZONTAL;
    cell.insets = new Insets(8, 0, 0, 0);
    rows.add(row, cell);
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return 16;
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return false;
  }
}
