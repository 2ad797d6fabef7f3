package org.spectrace.desktop.kit;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;
import org.openide.util.HelpCtx;
import org.openide.windows.TopComponent;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.model.Study;
import org.spectrace.desktop.model.Subscription;
import org.spectrace.desktop.model.Workspace;

/**
 * A docked window that follows the study in the desktop's context. Only its place is kept between
 * sessions.
 */
public abstract class SideWindow extends TopComponent {
  private final HelpCtx help;
  private Subscription following = Subscription.NONE;
  private @Nullable JComponent shown;

  /** The help page is an id of the manual's, such as "tracking". */
  protected SideWindow(String name, String helpPage) {
    // So that context actions stay enabled while this window has the focus.
    super(Workspace.getDefault().context());
    help = new HelpCtx(helpPage);
    setName(name);
    setLayout(new BorderLayout());
    // Wrapped text asks for great height before it has a width, which would squeeze other windows.
    setMinimumSize(new Dimension(80, 60));
  }

  /**
   * Brings the window up to date; called on opening and after each change that concerns its study.
   */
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
    following = new StudyFollower(this::refresh);
    refresh();
  }

  @Override
  protected void componentClosed() {
    following.close();
  }

  /** The study that the window is about. */
  protected final Optional<Study> study() {
    return StudyFollower.study();
  }

  @Override
  public HelpCtx getHelpCtx() {
    return help;
  }
}
