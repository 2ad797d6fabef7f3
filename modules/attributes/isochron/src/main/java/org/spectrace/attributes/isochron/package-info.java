/** The isochron between two horizons. */
@NullMarked
package org.spectrace.attributes.isochron;

import org.jspecify.annotations.NullMarked;
