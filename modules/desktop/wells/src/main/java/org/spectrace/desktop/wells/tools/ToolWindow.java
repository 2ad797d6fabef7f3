package org.spectrace.desktop.wells.tools;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.WindowConstants;
import org.openide.util.HelpCtx;
import org.openide.windows.WindowManager;
import org.spectrace.desktop.api.view.Controls;
import org.spectrace.desktop.kit.WrappingColumn;
import org.spectrace.desktop.model.Change;
import org.spectrace.desktop.model.DataSet;
import org.spectrace.desktop.model.Subscription;

/**
 * A large window with pictures under a verdict, and settings at the side. It ends with its data.
 */
public final class ToolWindow {
  private static final int SIDE_IN_EMS = 24;

  private final JDialog dialog = new JDialog(WindowManager.getDefault().getMainWindow());
  private final JTextArea verdict = Controls.note("");
  private final JTextArea detail = Controls.note("");
  private final Subscription following;
  private final Runnable closed;

  /**
   * @param name what the names of its notes start with
   * @param changed hears of each change to the workspace
   */
  public ToolWindow(String name, String helpPage, DataSet data, Runnable changed, Runnable closed) {
    this.closed = closed;
    verdict.setName(name + " verdict");
    verdict.setFont(Controls.figureStyle().titleFont());
    detail.setName(name + " detail");
    detail.setFont(Controls.figureStyle().font());
    detail.setForeground(Controls.figureStyle().ink());
    following =
        data.workspace()
            .on(Change.class, any -> (data.isOpen() ? changed : (Runnable) this::close).run());
    dialog.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            close();
          }
        });
    HelpCtx.setHelpIDString(dialog.getRootPane(), helpPage);
    Controls.bind(
        dialog.getRootPane(),
        JComponent.WHEN_IN_FOCUSED_WINDOW,
        "F1",
        new HelpCtx(helpPage)::display);
  }

  /** A setting with its title at the left. */
  public static JComponent row(String title, JComponent field) {
    JLabel label = new JLabel(title);
    label.setLabelFor(field);
    label.setPreferredSize(
        new Dimension(10 * label.getFont().getSize(), label.getPreferredSize().height));
    JPanel row = new JPanel(new BorderLayout());
    row.add(label, BorderLayout.WEST);
    row.add(field, BorderLayout.CENTER);
    return row;
  }

  /**
   * Lays the window out over most of the main one, and shows it.
   *
   * @param rest takes the room below the settings
   */
  public void open(JComponent pictures, List<? extends JComponent> settings, JComponent rest) {
    WrappingColumn column = new WrappingColumn();
    settings.forEach(column::append);
    JPanel side = new JPanel(new BorderLayout());
    side.add(column, BorderLayout.NORTH);
    side.add(rest, BorderLayout.CENTER);
    side.setPreferredSize(new Dimension(SIDE_IN_EMS * detail.getFont().getSize(), 0));
    WrappingColumn findings = new WrappingColumn();
    findings.append(verdict);
    findings.append(detail);
    JPanel main = new JPanel(new BorderLayout());
    main.add(findings, BorderLayout.NORTH);
    main.add(pictures, BorderLayout.CENTER);
    dialog.add(main, BorderLayout.CENTER);
    dialog.add(side, BorderLayout.EAST);
    Rectangle room = dialog.getOwner().getBounds();
    room.grow(-room.width / 40, -room.height / 40);
    dialog.setBounds(room);
    dialog.setVisible(true);
  }

  public void setTitle(String title) {
    dialog.setTitle(title);
  }

  /** Gives the verdict, in the colour of an error if it is bad news. */
  public void say(String finding, boolean bad, String more) {
    verdict.setText(finding);
    verdict.setForeground(bad ? Controls.errorColour() : Controls.figureStyle().ink());
    detail.setText(more);
  }

  public void close() {
    following.close();
    dialog.dispose();
    closed.run();
  }
}
