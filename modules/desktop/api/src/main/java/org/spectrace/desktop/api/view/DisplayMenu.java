package org.spectrace.desktop.api.view;

import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.Graphics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.Icon;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.JSlider;
import org.spectrace.core.model.Numbers;
import org.spectrace.core.step.Output;
import org.spectrace.desktop.api.figure.ColourMap;
import org.spectrace.desktop.api.figure.ColourRange;
import org.spectrace.desktop.api.figure.Display;
import org.spectrace.desktop.api.figure.Section;
import org.spectrace.desktop.api.figure.TraceStyle;

/** The drawing choices as menu items. They show the choices as they are, so make them afresh. */
public final class DisplayMenu {
  private static final int STEPS_PER_PERCENT = 2;
  private static final int LEAST_CLIP = 80;

  private final Display display;
  private final Component owner;

  /**
   * The choices of a display.
   *
   * @param owner what a question appears over
   */
  public DisplayMenu(Display display, Component owner) {
    this.display = display;
    this.owner = owner;
  }

  /** Adds the choices that bear on some sections. Several quantities get a submenu each. */
  public void fill(JPopupMenu menu, List<Section> sections) {
    List<Section> coloured = Display.oneOfEachQuantity(sections);
    for (Section section : coloured) {
      if (sections.size() == 1) {
        addColours(menu, section);
      } else {
        JMenu colours = new JMenu(Controls.plain("Colours of " + section.quantityTitle()));
        colours.setIcon(new Swatch(display.colours(section).map()));
        addColours(colours.getPopupMenu(), section);
        menu.add(colours);
      }
    }
    menu.add(toggle("Hold Colour Ranges", display.holding(), display::setHolding))
        .setToolTipText("Keep the ranges while stepping through lines or frequencies");
    menu.add(clipSlider());
    menu.addSeparator();
    if (sections.stream().anyMatch(section -> section.traces().isPresent())) {
      for (TraceStyle style : TraceStyle.values()) {
        menu.add(option(style.title(), style == display.traces(), () -> display.setTraces(style)));
      }
      menu.addSeparator();
    }
    menu.add(toggle("Smooth", display.smooth(), display::setSmooth))
        .setToolTipText("Interpolate between samples, except angles and classes");
    if (sections.stream().anyMatch(Section::isDimmed)) {
      menu.add(toggle("Dim Where Weak", display.dimming(), display::setDimming))
          .setToolTipText("Fade values that rest on little signal");
    }
  }

  private void addColours(JPopupMenu menu, Section section) {
    Output.Scale kind = section.output().scale();
    ColourMap current = display.colours(section).map();
    JMenu others = new JMenu("Other Colours");
    for (ColourMap map : ColourMap.suiting(kind)) {
      menu.add(colours(section, map, current));
    }
    for (ColourMap map : ColourMap.values()) {
      if (!ColourMap.suiting(kind).contains(map)) {
        others.add(colours(section, map, current));
      }
    }
    menu.add(others);
    menu.addSeparator();
    menu.add(Controls.action("Set Range…", () -> askForRange(section)));
    menu.add(Controls.action("Automatic Range", () -> display.clearRange(section)))
        .setEnabled(display.range(section).isPresent() || display.holding());
  }

  private JMenuItem colours(Section section, ColourMap map, ColourMap current) {
    JMenuItem item = option(map.title(), map == current, () -> display.setColourMap(section, map));
    item.setIcon(new Swatch(map));
    // The swatch takes the place of the mark.
    item.setFont(item.getFont().deriveFont(map == current ? Font.BOLD : Font.PLAIN));
    return item;
  }

  private void askForRange(Section section) {
    String question = "The values at the ends of the colour bar, as LOW:HIGH";
    Object text = display.colours(section).range().brief();
    while (true) {
      text =
          JOptionPane.showInputDialog(
              owner,
              question,
              "Range of " + section.quantityTitle(),
              JOptionPane.PLAIN_MESSAGE,
              null,
              null,
              text);
      if (text == null) {
        return;
      }
      Optional<ColourRange> range = ColourRange.parse(text.toString());
      if (range.isPresent()) {
        display.setRange(section, range.get());
        return;
      }
      question = "Give two numbers with the lesser first, such as 10:60";
    }
  }

  private JComponent clipSlider() {
    JLabel label = new JLabel("Clip 99.5%");
    // Fixed at the longest text, so that the slider does not move under the mouse.
    label.setPreferredSize(label.getPreferredSize());
    label.setMinimumSize(label.getPreferredSize());
    label.setMaximumSize(label.getPreferredSize());
    Runnable relabel = () -> label.setText("Clip " + Numbers.brief(display.clip()) + "%");
    relabel.run();
    JSlider clip = new JSlider(LEAST_CLIP * STEPS_PER_PERCENT, 100 * STEPS_PER_PERCENT);
    clip.setName("display clip");
    clip.setValue((int) Math.round(display.clip() * STEPS_PER_PERCENT));
    clip.setFocusable(false);
    clip.setOpaque(false);
    clip.setToolTipText("The share of values that the colours span; the rest saturate");
    clip.addChangeListener(
        event -> {
          display.setClip(clip.getValue() / (double) STEPS_PER_PERCENT);
          relabel.run();
        });
    Box row = Box.createHorizontalBox();
    row.setBorder(BorderFactory.createEmptyBorder(2, 28, 2, 6));
    row.add(label);
    row.add(clip);
    row.setAlignmentX(new JMenuItem().getAlignmentX());
    return row;
  }

  private static JMenuItem option(String name, boolean chosen, Runnable choose) {
    JMenuItem item = new JRadioButtonMenuItem(Controls.action(name, choose));
    item.setSelected(chosen);
    return item;
  }

  private static JMenuItem toggle(String name, boolean on, Consumer<Boolean> set) {
    JMenuItem item = new JCheckBoxMenuItem(Controls.action(name, () -> set.accept(!on)));
    item.setSelected(on);
    return item;
  }

  /** A colour map in small. */
  private record Swatch(ColourMap map) implements Icon {
    @Override
    public void paintIcon(Component component, Graphics g, int x, int y) {
      for (int i = 0; i < getIconWidth(); i++) {
        g.setColor(new Color(map.rgb((i + 0.5) / getIconWidth())));
        g.fillRect(x + i, y, 1, getIconHeight());
      }
    }

    @Override
    public int getIconWidth() {
      return 16;
    }

    @Override
    public int getIconHeight() {
      return 14;
    }
  }
}
