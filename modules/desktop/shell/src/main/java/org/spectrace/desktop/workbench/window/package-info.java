/** The tabs in the middle of the desktop, and what the windows around them have in common. */
@NullMarked
package org.spectrace.desktop.workbench.window;

import org.jspecify.annotations.NullMarked;
