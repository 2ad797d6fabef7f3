/** The change of phase with frequency. */
@NullMarked
package org.spectrace.attributes.phasegradient;

import org.jspecify.annotations.NullMarked;
