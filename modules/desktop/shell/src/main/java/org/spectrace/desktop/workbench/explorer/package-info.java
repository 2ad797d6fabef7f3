/** The tree of open data and its analyses. */
@NullMarked
package org.spectrace.desktop.workbench.explorer;

import org.jspecify.annotations.NullMarked;
