/** The reassigned Gaussian spectrogram. */
@NullMarked
package org.spectrace.transforms.reassigned;

import org.jspecify.annotations.NullMarked;
