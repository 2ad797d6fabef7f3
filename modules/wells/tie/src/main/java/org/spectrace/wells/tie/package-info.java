/**
 * The tie of a well to seismic data, and the wavelet that it gives. An increase in impedance is a
 * peak. A wavelet w at phase φ is w cos φ − H(w) sin φ, where H turns a cosine into a sine.
 */
@NullMarked
package org.spectrace.wells.tie;

import org.jspecify.annotations.NullMarked;
