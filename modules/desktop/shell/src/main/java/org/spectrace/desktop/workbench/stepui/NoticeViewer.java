package org.spectrace.desktop.workbench.stepui;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import org.openide.util.ImageUtilities;
import org.spectrace.core.engine.Chain;
import org.spectrace.core.engine.Steps;
import org.spectrace.desktop.api.Scene;
import org.spectrace.desktop.api.SectionsViewer;
import org.spectrace.desktop.api.ViewContext;
import org.spectrace.desktop.api.Viewer;
import org.spectrace.desktop.api.view.Controls;

/** The input alone, under sentences on why the chain cannot be shown. */
public final class NoticeViewer implements Viewer {
  private final JPanel panel = new JPanel(new BorderLayout());
  private final Viewer input;

  public NoticeViewer(String sentences, ViewContext context) {
    input = new SectionsViewer(context, (scene, progress) -> List.of());
    JTextArea notice = Controls.note(sentences);
    notice.setName("notice");
    // So that the command in it can be copied.
    notice.setFocusable(true);
    notice.setFont(UIManager.getFont("Label.font"));
    notice.setForeground(Controls.figureStyle().ink());
    JPanel strip = new JPanel(new BorderLayout(8, 0));
    strip.setBorder(BorderFactory.createEmptyBorder(10, 12, 10, 12));
    strip.add(
        new JLabel(ImageUtilities.loadIcon("org/spectrace/desktop/workbench/warning.svg")),
        BorderLayout.WEST);
    strip.add(notice, BorderLayout.CENTER);
    panel.add(strip, BorderLayout.NORTH);
    panel.add(input.component(), BorderLayout.CENTER);
  }

  @Override
  public JComponent component() {
    return panel;
  }

  @Override
  public void show(Scene scene) {
    input.show(new Scene(scene.volume(), scene.slice(), Chain.EMPTY, Steps.of(), scene::warn));
  }
}
