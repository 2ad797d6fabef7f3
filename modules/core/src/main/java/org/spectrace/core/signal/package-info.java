/**
 * Signal processing shared by steps, with the hot loops on the Vector API where the runtime has it.
 */
@NullMarked
package org.spectrace.core.signal;

import org.jspecify.annotations.NullMarked;
