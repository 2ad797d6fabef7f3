/** The moments and the slope of the spectrum. */
@NullMarked
package org.spectrace.attributes.spectralshape;

import org.jspecify.annotations.NullMarked;
