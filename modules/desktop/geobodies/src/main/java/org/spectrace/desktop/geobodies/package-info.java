/** Bodies and cross-plots on the desktop. */
@NullMarked
package org.spectrace.desktop.geobodies;

import org.jspecify.annotations.NullMarked;
