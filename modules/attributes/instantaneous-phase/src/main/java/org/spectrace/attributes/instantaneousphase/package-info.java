/** The angle of the analytic trace. */
@NullMarked
package org.spectrace.attributes.instantaneousphase;

import org.jspecify.annotations.NullMarked;
