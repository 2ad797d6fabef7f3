/** What the tie window and the calibration window share. */
@NullMarked
package org.spectrace.desktop.wells.tools;

import org.jspecify.annotations.NullMarked;
