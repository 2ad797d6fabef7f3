/** The picked trace over time and frequency. */
@NullMarked
package org.spectrace.desktop.workbench.trace;

import org.jspecify.annotations.NullMarked;
