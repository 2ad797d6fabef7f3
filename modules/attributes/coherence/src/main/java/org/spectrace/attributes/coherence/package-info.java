/** Dip-steered eigenstructure coherence. */
@NullMarked
package org.spectrace.attributes.coherence;

import org.jspecify.annotations.NullMarked;
