/**
 * Pictures of gridded values, with axes and a colour bar. Only Java2D is used, so they can be drawn
 * on any thread and without a display.
 */
@NullMarked
package org.spectrace.desktop.api.figure;

import org.jspecify.annotations.NullMarked;
