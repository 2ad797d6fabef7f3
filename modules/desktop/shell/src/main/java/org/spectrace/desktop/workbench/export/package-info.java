/** Writes what a tab shows as files, a recipe or a command. */
@NullMarked
package org.spectrace.desktop.workbench.export;

import org.jspecify.annotations.NullMarked;
