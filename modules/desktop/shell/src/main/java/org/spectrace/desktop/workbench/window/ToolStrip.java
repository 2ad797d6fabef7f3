package org.spectrace.desktop.workbench.window;

import java.awt.BorderLayout;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.model.MouseTool;
import org.spectrace.desktop.model.Workspace;

/** Says what the mouse tool in hand does, with a button to put it down. It is hidden otherwise. */
final class ToolStrip extends JPanel {
  private final Workspace workspace;
  private final JTextArea hint = Controls.note("");

  ToolStrip(Workspace workspace) {
    super(new BorderLayout(8, 0));
    this.workspace = workspace;
    setBorder(BorderFactory.createEmptyBorder(4, 10, 4, 10));
    hint.setName("tool hint");
    hint.setForeground(Controls.figureStyle().ink());
    JButton done = new JButton(Controls.action("Close Tool", this::putDown));
    done.setName("tool done");
    done.setFocusable(false);
    add(hint, BorderLayout.CENTER);
    add(done, BorderLayout.EAST);
    refresh();
  }

  void refresh() {
    hint.setText(workspace.tool().map(MouseTool::hint).orElse(""));
    setVisible(!hint.getText().isEmpty());
  }

  void putDown() {
    if (isVisible()) {
      workspace.tool().ifPresent(workspace::putDown);
    }
  }
}
