/** The quality factor between the spectra above and below a sample. */
@NullMarked
package org.spectrace.attributes.qfactor;

import org.jspecify.annotations.NullMarked;
