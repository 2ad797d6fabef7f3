/** Least squares. */
@NullMarked
package org.spectrace.wells.tie.fit;

import org.jspecify.annotations.NullMarked;
