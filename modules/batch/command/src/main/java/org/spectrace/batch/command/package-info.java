/** The {@code spectrace} command. Steps, formats and models come from the lookup. */
@NullMarked
package org.spectrace.batch.command;

import org.jspecify.annotations.NullMarked;
