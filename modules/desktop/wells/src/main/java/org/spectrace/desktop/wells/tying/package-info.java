/** The window in which a well is tied and its wavelet is extracted. */
@NullMarked
package org.spectrace.desktop.wells.tying;

import org.jspecify.annotations.NullMarked;
