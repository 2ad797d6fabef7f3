package org.spectrace.desktop.workbench.horizonfiles;

import java.util.List;
import org.openide.awt.StatusDisplayer;

/** Tells in the status bar how an import or an export ended. */
final class Status {
  private static final int SHOWN_MS = 30_000;

  private Status() {}

  static void show(String outcome, List<String> warnings) {
    StatusDisplayer.getDefault()
        .setStatusText(
            (outcome + " " + String.join(" ", warnings)).strip(),
            StatusDisplayer.IMPORTANCE_ANNOTATION)
        .clear(SHOWN_MS);
  }
}
