package org.spectrace.desktop.workbench.window;

import java.awt.BorderLayout;
import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;
import org.openide.windows.TopComponent;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.workbench.model.Workspace;

/** A docked window that follows the workspace. Only its place is kept between sessions. */
public abstract class SideWindow extends TopComponent {
  private final Runnable refresher = this::refresh;
  private @Nullable JComponent shown;

  protected SideWindow(String name) {
    setName(name);
    setLayout(new BorderLayout());
    // Wrapped text asks for great height before it has a width, which would squeeze other windows.
    setMinimumSize(new Dimension(80, 60));
  }

  /** Brings the window up to date; called on opening and after every change to the workspace. */
  protected abstract void refresh();

  /** A sentence to fill a window that has nothing to show. */
  protected static JComponent hint(String sentence) {
    JTextArea hint = Controls.note(sentence);
    hint.setOpaque(true);
    hint.setBackground(Controls.figureStyle().paper());
    hint.setBorder(BorderFactory.createEmptyBorder(16, 16, 16, 16));
    return hint;
  }

  protected final void setContent(JComponent content) {
    if (content != shown) {
      if (shown != null) {
        remove(shown);
      }
      shown = content;
      add(content, BorderLayout.CENTER);
      revalidate();
      repaint();
    }
  }

  @Override
  protected void componentOpened() {
    Workspace.get().addListener(refresher);
    refresh();
  }

  @Override
  protected void componentClosed() {
    Workspace.get().removeListener(refresher);
  }
}
