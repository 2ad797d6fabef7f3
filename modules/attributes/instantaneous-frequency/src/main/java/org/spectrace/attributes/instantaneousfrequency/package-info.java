/** How fast the analytic trace turns. */
@NullMarked
package org.spectrace.attributes.instantaneousfrequency;

import org.jspecify.annotations.NullMarked;
