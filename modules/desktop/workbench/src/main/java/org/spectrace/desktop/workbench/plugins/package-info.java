/** Tools &gt; Plugins, and keeping the running modules in step with the user directory. */
@NullMarked
package org.spectrace.desktop.workbench.plugins;

import org.jspecify.annotations.NullMarked;
