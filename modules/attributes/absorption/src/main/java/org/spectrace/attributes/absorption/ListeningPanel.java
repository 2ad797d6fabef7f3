package org.spectrace.attributes.absorption;

import java.awt.BorderLayout;
import javax.swing.JPanel;
import org.spectrace.desktop.api.view.Viewport;

/** A panel that hears of a viewport's changes for as long as it is on screen. */
@SuppressWarnings("serial")
final class ListeningPanel extends JPanel {
  private final Viewport viewport;
  private final Runnable listener;

  ListeningPanel(Viewport viewport, Runnable listener) {
    super(new BorderLayout());
    this.viewport = viewport;
    this.listener = listener;
  }

  @Override
  public void addNotify() {
    super.addNotify();
    viewport.addListener(listener);
    listener.run();
  }

  @Override
  public void removeNotify() {
    viewport.removeListener(listener);
    super.removeNotify();
  }
}
