package org.spectrace.desktop.api;

import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Insets;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.spectrace.desktop.api.view.Controls;

/** A label and its editor. The editor goes beneath where its value would not fit beside. */
final class FieldRow extends JPanel {
  private static final int LABEL_WIDTH_IN_EMS = 7;
  private static final int GAP = 6;

  private final JLabel label;
  private final JComponent editor;

  FieldRow(String title, JComponent editor) {
    super(null);
    this.editor = editor;
    label = new JLabel(Controls.plain(title));
    label.setLabelFor(editor);
    setOpaque(false);
    add(label);
    add(editor);
  }

  @Override
  public Dimension getPreferredSize() {
    int height = editor.getPreferredSize().height;
    return new Dimension(
        usualStart() + editor.getPreferredSize().width,
        isStacked() ? height + label.getPreferredSize().height : height);
  }

  @Override
  public Dimension getMinimumSize() {
    return new Dimension(0, getPreferredSize().height);
  }

  @Override
  public void doLayout() {
    Dimension words = label.getPreferredSize();
    int height = editor.getPreferredSize().height;
    if (isStacked()) {
      label.setBounds(0, 0, getWidth(), words.height);
      editor.setBounds(0, words.height, getWidth(), height);
    } else {
      int start = Math.min(usualStart(), getWidth() - neededWidth());
      label.setBounds(0, 0, start, height);
      editor.setBounds(start, 0, getWidth() - start, height);
    }
  }

  /** The height depends on the width, which a parent gives only after it has asked. */
  @Override
  public void setBounds(int x, int y, int width, int height) {
    boolean stacked = isStacked();
    super.setBounds(x, y, width, height);
    if (stacked != isStacked()) {
      EventQueue.invokeLater(this::revalidate);
    }
  }

  private int usualStart() {
    return Math.max(label.getPreferredSize().width, LABEL_WIDTH_IN_EMS * label.getFont().getSize())
        + GAP;
  }

  private boolean isStacked() {
    return getWidth() > 0 && label.getPreferredSize().width + GAP + neededWidth() > getWidth();
  }

  private int neededWidth() {
    if (!(editor instanceof JTextField field)) {
      return editor.getPreferredSize().width;
    }
    Insets insets = field.getInsets();
    int unit =
        field.getClientProperty("JTextField.trailingComponent") instanceof JComponent trailer
            ? trailer.getPreferredSize().width
            : 0;
    int text =
        Math.max(
            3 * field.getFont().getSize(),
            field.getFontMetrics(field.getFont()).stringWidth(field.getText()));
    return insets.left + text + GAP + unit + insets.right;
  }
}
