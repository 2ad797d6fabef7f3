/** Bringing horizons in from files, and taking horizons and maps out. */
@NullMarked
package org.spectrace.desktop.workbench.horizonfiles;

import org.jspecify.annotations.NullMarked;
