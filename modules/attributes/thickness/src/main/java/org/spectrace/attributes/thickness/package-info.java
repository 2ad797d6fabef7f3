/** A bed's thickness, from the two interfaces that best fit the trace. */
@NullMarked
package org.spectrace.attributes.thickness;

import org.jspecify.annotations.NullMarked;
