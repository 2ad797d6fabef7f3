/** SEG-Y, read and written a trace at a time. Byte positions count from 1, as in the standard. */
@NullMarked
package org.spectrace.formats.segy;

import org.jspecify.annotations.NullMarked;
