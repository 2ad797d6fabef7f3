package org.spectrace.desktop.api.view;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.event.ActionEvent;
import java.awt.event.HierarchyEvent;
import java.io.File;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SpinnerNumberModel;
import javax.swing.UIManager;
import javax.swing.filechooser.FileView;
import javax.swing.text.DefaultCaret;
import org.spectrace.desktop.api.figure.FigureStyle;

/** Small Swing parts in the desktop's look, none of which reads its text as HTML. */
public final class Controls {
  private static final String ZERO_WIDTH_SPACE = "\u200b";

  private Controls() {}

  /** Text that a label, tab, node or tooltip shows as it is, even if it starts like HTML. */
  public static String plain(String text) {
    return text.stripLeading().startsWith("<") ? ZERO_WIDTH_SPACE + text : text;
  }

  /** Small, faint text that wraps to the width it is given. */
  public static JTextArea note(String text) {
    JTextArea note = new JTextArea(0, 1);
    ((DefaultCaret) note.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    note.setText(text);
    note.setLineWrap(true);
    note.setWrapStyleWord(true);
    note.setEditable(false);
    note.setFocusable(false);
    note.setOpaque(false);
    note.setBorder(BorderFactory.createEmptyBorder());
    note.setFont(figureStyle().font());
    note.setForeground(figureStyle().faint());
    return note;
  }

  /** An action with a name. */
  public static Action action(String name, Runnable effect) {
    return new AbstractAction(plain(name)) {
      @Override
      public void actionPerformed(ActionEvent event) {
        effect.run();
      }
    };
  }

  /**
   * Gives a key an effect.
   *
   * @param condition such as {@link JComponent#WHEN_FOCUSED}
   * @param key as {@link KeyStroke#getKeyStroke(String)} reads it
   */
  public static void bind(JComponent component, int condition, String key, Runnable effect) {
    component.getInputMap(condition).put(KeyStroke.getKeyStroke(key), key);
    component.getActionMap().put(key, action(key, effect));
  }

  /** Calls a listener when a component comes on screen, and at each change until it leaves. */
  public static void followWhileShown(JComponent component, Viewport viewport, Runnable listener) {
    component.addHierarchyListener(
        event -> {
          if ((event.getChangeFlags() & HierarchyEvent.DISPLAYABILITY_CHANGED) != 0) {
            viewport.removeListener(listener);
            if (component.isDisplayable()) {
              viewport.addListener(listener);
              listener.run();
            }
          }
        });
  }

  /** A spinner of whole numbers, which it shows and reads the same in every locale. */
  public static JSpinner spinner(SpinnerNumberModel model) {
    JSpinner spinner = new JSpinner(model);
    spinner.setLocale(Locale.ROOT);
    JSpinner.NumberEditor editor = new JSpinner.NumberEditor(spinner, "0");
    editor.getFormat().setDecimalFormatSymbols(DecimalFormatSymbols.getInstance(Locale.ROOT));
    editor.getTextField().setValue(model.getValue());
    editor.getTextField().setColumns(5);
    spinner.setEditor(editor);
    return spinner;
  }

  /** A file chooser. */
  public static JFileChooser fileChooser(String title) {
    JFileChooser chooser = new JFileChooser();
    chooser.setDialogTitle(title);
    chooser.setPreferredSize(new Dimension(720, 460));
    chooser.setFileView(
        new FileView() {
          @Override
          public String getName(File file) {
            return plain(chooser.getFileSystemView().getSystemDisplayName(file));
          }
        });
    return chooser;
  }

  /** The font and colours of figures under the current look and feel. */
  public static FigureStyle figureStyle() {
    Font font = UIManager.getFont("Label.font");
    return new FigureStyle(
        font.deriveFont(font.getSize2D() - 1),
        new Color(UIManager.getColor("Label.foreground").getRGB()),
        new Color(UIManager.getColor("List.background").getRGB()));
  }

  /** The colour of an error's text. */
  public static Color errorColour() {
    return new Color(0xE0474C);
  }
}
