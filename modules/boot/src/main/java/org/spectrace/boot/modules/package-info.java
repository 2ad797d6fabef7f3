/**
 * Reads and changes which modules are installed, in the files of the NetBeans module system but
 * without starting it. The launcher, {@code spectrace modules} and Tools &gt; Plugins all use it.
 * It is not an interface for other modules.
 */
@NullMarked
package org.spectrace.boot.modules;

import org.jspecify.annotations.NullMarked;
