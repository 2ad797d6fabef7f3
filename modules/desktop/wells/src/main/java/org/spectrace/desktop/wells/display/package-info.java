/** Wells on sections and maps, and their logs beside the time-frequency panel. */
@NullMarked
package org.spectrace.desktop.wells.display;

import org.jspecify.annotations.NullMarked;
