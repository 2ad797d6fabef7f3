package org.spectrace.desktop.api.view;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.spectrace.desktop.api.figure.FigureStyle;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.figure.SectionFigure;

/**
 * A section with axes, a colour bar and the values under the cursor. Views that share a {@link
 * Viewport} zoom, pan and pick together.
 */
public final class SectionView extends JComponent {
  /** Quick work replaces the picture without a flicker; only slower work fades it. */
  private static final int FADE_DELAY_MS = 250;

  private final Viewport viewport;
  private final Runnable repainter = this::repaint;
  private final SectionGestures gestures;
  private final Timer fade = new Timer(FADE_DELAY_MS, event -> repaint());
  private final JTextArea message = Controls.note("");
  private @Nullable Section section;
  private boolean busy;
  private @Nullable Picture picture;

  /** A figure drawn at the screen's resolution, kept so that the cursor moves without redrawing. */
  private record Picture(SectionFigure figure, double scale, BufferedImage image) {}

  /** An empty view. */
  public SectionView(Viewport viewport) {
    this.viewport = viewport;
    gestures = new SectionGestures(this, viewport);
    gestures.install();
    fade.setRepeats(false);
    setFocusable(true);
    setOpaque(true);
    setPreferredSize(new Dimension(320, 400));
    setLayout(new GridBagLayout());
    GridBagConstraints middle = new GridBagConstraints();
    middle.weightx = 1;
    middle.fill = GridBagConstraints.HORIZONTAL;
    middle.insets = new Insets(0, 32, 0, 32);
    message.setVisible(false);
    add(message, middle);
  }

  /** Shows a section, whose size should be the viewport's extent. */
  public void show(Section shown) {
    setContent(shown, "");
  }

  /** Shows a sentence in place of a section. */
  public void showMessage(String sentence) {
    setContent(null, sentence);
  }

  /** Marks what is shown as out of date until the next section or message. */
  public void showBusy() {
    if (!busy) {
      busy = true;
      fade.restart();
    }
  }

  /** The section shown, unless there is none or it is out of date. */
  public Optional<Section> section() {
    return busy ? Optional.empty() : Optional.ofNullable(section);
  }

  /** Whether what is shown is out of date. */
  public boolean isBusy() {
    return busy;
  }

  /** What this view shares with those linked to it. */
  public Viewport viewport() {
    return viewport;
  }

  /** Makes a drag draw the viewport's {@linkplain Viewport#selection selection}, and not pan. */
  public void setSelecting(boolean selecting) {
    gestures.setSelecting(selecting);
    repaint();
  }

  @Override
  public void addNotify() {
    super.addNotify();
    viewport.addListener(repainter);
  }

  @Override
  public void removeNotify() {
    viewport.removeListener(repainter);
    picture = null;
    super.removeNotify();
  }

  private void setContent(@Nullable Section shown, String sentence) {
    section = shown;
    busy = false;
    picture = null;
    message.setText(sentence);
    message.setVisible(shown == null);
    repaint();
  }

  /** The figure as it is now laid out, above one line of readout. */
  public Optional<SectionFigure> figure() {
    if (section == null) {
      return Optional.empty();
    }
    FigureStyle usual = Controls.figureStyle();
    int height = getHeight() - usual.lineHeight() - 6;
    FigureStyle style = usual.within(getWidth(), height);
    return Optional.of(
            viewport
                .display()
                .figure(section, viewport.region(), style, getWidth(), height)
                .filled())
        .filter(figure -> !figure.plot().isEmpty());
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    Color paper = Controls.figureStyle().paper();
    g.setColor(paper);
    g.fillRect(0, 0, getWidth(), getHeight());
    figure()
        .ifPresent(
            figure -> {
              BufferedImage image = imageOf(figure, g.getTransform().getScaleX());
              paintUnscaled(g, image);
              if (busy && !fade.isRunning()) {
                g.setColor(new Color(paper.getRed(), paper.getGreen(), paper.getBlue(), 150));
                g.fill(figure.plot());
              }
              new SectionOverlay(figure, viewport).paint(g, gestures.box());
            });
    g.dispose();
  }

  /** Pixel for pixel, since a fractional screen scale would otherwise resample it. */
  private static void paintUnscaled(Graphics2D g, BufferedImage image) {
    AffineTransform screen = g.getTransform();
    g.setTransform(
        AffineTransform.getTranslateInstance(
            Math.rint(screen.getTranslateX()), Math.rint(screen.getTranslateY())));
    g.drawImage(image, 0, 0, null);
    g.setTransform(screen);
  }

  private BufferedImage imageOf(SectionFigure figure, double scale) {
    if (picture == null || !picture.figure().equals(figure) || picture.scale() != scale) {
      picture = new Picture(figure, scale, figure.toImage(scale));
    }
    return picture.image();
  }
}
