/** The kind of a channel's fill, from how its amplitude changes as it thickens. */
@NullMarked
package org.spectrace.attributes.channelfill;

import org.jspecify.annotations.NullMarked;
