package org.spectrace.desktop.api.figure;

import java.awt.Graphics2D;

/** Draws text, cut short with an ellipsis where it has too little room. */
final class Labels {
  private Labels() {}

  static void left(Graphics2D g, String text, double x, double baseline, int room) {
    g.drawString(fitted(g, text, room), (int) Math.round(x), (int) Math.round(baseline));
  }

  static void centred(Graphics2D g, String text, double x, double baseline, int room) {
    String fitted = fitted(g, text, room);
    left(g, fitted, x - g.getFontMetrics().stringWidth(fitted) / 2.0, baseline, room);
  }

  private static String fitted(Graphics2D g, String text, int room) {
    String fitted = text;
    for (int length = text.length() - 1;
        length > 0 && g.getFontMetrics().stringWidth(fitted) > room;
        length--) {
      fitted = text.substring(0, length) + "…";
    }
    return fitted;
  }
}
