/** Morlet wavelets, long at low frequencies and short at high ones. */
@NullMarked
package org.spectrace.transforms.cwt;

import org.jspecify.annotations.NullMarked;
