package org.spectrace.desktop.kit;

import java.util.List;
import org.openide.awt.StatusDisplayer;
import org.spectrace.desktop.api.view.Controls;

/** Tells in the status bar how something ended. */
public final class Status {
  private static final int SHOWN_MS = 30_000;

  private Status() {}

  public static void show(String outcome) {
    StatusDisplayer.getDefault()
        .setStatusText(Controls.plain(outcome.strip()), StatusDisplayer.IMPORTANCE_ANNOTATION)
        .clear(SHOWN_MS);
  }

  public static void show(String outcome, List<String> warnings) {
    show(outcome + " " + String.join(" ", warnings));
  }
}
