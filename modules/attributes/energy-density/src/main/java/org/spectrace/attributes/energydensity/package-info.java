/** The energy of the signal at chosen frequencies. */
@NullMarked
package org.spectrace.attributes.energydensity;

import org.jspecify.annotations.NullMarked;
