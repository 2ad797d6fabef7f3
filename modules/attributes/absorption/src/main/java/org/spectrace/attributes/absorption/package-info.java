/** The extra loss of high frequencies in a zone, mapped along a horizon. */
@NullMarked
package org.spectrace.attributes.absorption;

import org.jspecify.annotations.NullMarked;
