package org.spectrace.desktop.workbench.window;

import java.util.Locale;
import org.openide.modules.OnStart;

/**
 * Makes the platform's own counts and percentages, and any plug-in's, look like Spectrace's
 * numbers.
 */
@OnStart
public final class PlainNumbers implements Runnable {
  @Override
  public void run() {
    Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
  }
}
