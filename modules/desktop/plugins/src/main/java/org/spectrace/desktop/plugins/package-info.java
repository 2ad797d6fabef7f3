/** Tools &gt; Plugins. */
@NullMarked
package org.spectrace.desktop.plugins;

import org.jspecify.annotations.NullMarked;
