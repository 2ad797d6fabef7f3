/** The Map Sheet window, which lays out the map in front for a report. */
@NullMarked
package org.spectrace.desktop.sheet;

import org.jspecify.annotations.NullMarked;
