/** How the desktop looks, and taking its pictures away. */
@NullMarked
package org.spectrace.desktop.workbench.display;

import org.jspecify.annotations.NullMarked;
