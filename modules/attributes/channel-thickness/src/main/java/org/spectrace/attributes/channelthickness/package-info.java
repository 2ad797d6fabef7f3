/** The thickness of a channel that hangs from a horizon. Times are in samples unless stated. */
@NullMarked
package org.spectrace.attributes.channelthickness;

import org.jspecify.annotations.NullMarked;
