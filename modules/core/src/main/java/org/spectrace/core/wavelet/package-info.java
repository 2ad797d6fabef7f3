/** Wavelets: a Ricker, one read from a file, or one estimated from the data. */
@NullMarked
package org.spectrace.core.wavelet;

import org.jspecify.annotations.NullMarked;
