/** Spectral phase. */
@NullMarked
package org.spectrace.attributes.phase;

import org.jspecify.annotations.NullMarked;
