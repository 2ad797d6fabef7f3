/** A volume in words. */
@NullMarked
package org.spectrace.desktop.workbench.summary;

import org.jspecify.annotations.NullMarked;
