/** Verbs that modules bring to the {@code spectrace} command. */
@NullMarked
package org.spectrace.core.verb;

import org.jspecify.annotations.NullMarked;
