package org.spectrace.desktop.api.view;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPanel;

/**
 * A viewer's pictures, with a summary and plots beneath. The pictures come first: the plots take a
 * limited share of the height, and in a short viewer they are folded away until the user asks.
 */
public final class PicturesOverPlots extends JPanel {
  private static final double PLOTS_SHARE = 0.38;
  private static final int LEAST_PLOT_HEIGHT = 165;

  private final JComponent plots;
  private final JPanel drawer = new JPanel(new BorderLayout());
  private final JCheckBox unfolded = new JCheckBox("Plots");
  private boolean userChose;

  /**
   * A layout of those parts.
   *
   * @param plots have at most their preferred height; hide them while they show nothing
   * @param controls stand beside the summary
   */
  public PicturesOverPlots(
      JComponent pictures, JComponent summary, JComponent plots, JComponent... controls) {
    super(new BorderLayout());
    this.plots = plots;
    unfolded.setName("plots");
    unfolded.setOpaque(false);
    unfolded.addActionListener(
        event -> {
          userChose = true;
          revalidate();
        });
    JPanel choices = new JPanel(new FlowLayout(FlowLayout.RIGHT, 4, 0));
    choices.setOpaque(false);
    choices.add(unfolded);
    for (JComponent control : controls) {
      choices.add(control);
    }
    drawer.add(plots);
    JPanel foot = new JPanel(new BorderLayout(8, 0));
    foot.setBorder(BorderFactory.createEmptyBorder(2, 12, 4, 8));
    foot.setOpaque(false);
    foot.add(summary, BorderLayout.CENTER);
    foot.add(choices, BorderLayout.EAST);
    foot.add(drawer, BorderLayout.SOUTH);
    add(pictures, BorderLayout.CENTER);
    add(foot, BorderLayout.SOUTH);
  }

  @Override
  public void updateUI() {
    super.updateUI();
    setBackground(Controls.figureStyle().paper());
  }

  @Override
  public void doLayout() {
    int share = (int) (PLOTS_SHARE * getHeight());
    if (!userChose) {
      unfolded.setSelected(share >= LEAST_PLOT_HEIGHT);
    }
    unfolded.setVisible(plots.isVisible());
    drawer.setVisible(plots.isVisible() && unfolded.isSelected());
    int allowed = Math.max(share, Math.min(LEAST_PLOT_HEIGHT, getHeight() / 2));
    Dimension size = new Dimension(0, Math.min(allowed, plots.getPreferredSize().height));
    if (!size.equals(drawer.getPreferredSize())) {
      drawer.setPreferredSize(size);
      drawer.invalidate();
    }
    super.doLayout();
  }
}
