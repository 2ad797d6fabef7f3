/** Ways of showing a tab's chain: a frequency slider, colour blends, an overlay and a sweep. */
@NullMarked
package org.spectrace.desktop.workbench.frequency;

import org.jspecify.annotations.NullMarked;
