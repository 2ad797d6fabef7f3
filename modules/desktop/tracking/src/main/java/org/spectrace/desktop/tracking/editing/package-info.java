/** Tracking and erasing. */
@NullMarked
package org.spectrace.desktop.tracking.editing;

import org.jspecify.annotations.NullMarked;
