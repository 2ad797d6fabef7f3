/** Brings wells into a data set, from the menu or by a drop, and lists them in the explorer. */
@NullMarked
package org.spectrace.desktop.wells.importing;

import org.jspecify.annotations.NullMarked;
