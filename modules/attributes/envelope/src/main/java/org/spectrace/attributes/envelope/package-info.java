/** The magnitude of the analytic trace. */
@NullMarked
package org.spectrace.attributes.envelope;

import org.jspecify.annotations.NullMarked;
