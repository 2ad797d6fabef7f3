/** Tracking and editing horizons: the window, its tools, and undo. */
@NullMarked
package org.spectrace.desktop.workbench.tracking;

import org.jspecify.annotations.NullMarked;
