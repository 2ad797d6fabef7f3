/** Synthetic seismic models as services. */
@NullMarked
package org.spectrace.core.synth;

import org.jspecify.annotations.NullMarked;
