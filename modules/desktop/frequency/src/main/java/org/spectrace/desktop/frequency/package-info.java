/** The slider, the blends, the overlay and the sweep. */
@NullMarked
package org.spectrace.desktop.frequency;

import org.jspecify.annotations.NullMarked;
