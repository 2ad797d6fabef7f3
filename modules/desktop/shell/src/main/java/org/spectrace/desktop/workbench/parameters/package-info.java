/** The window that shows and edits the current chain. */
@NullMarked
package org.spectrace.desktop.workbench.parameters;

import org.jspecify.annotations.NullMarked;
