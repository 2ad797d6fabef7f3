/** The short-time Fourier transform. */
@NullMarked
package org.spectrace.transforms.stft;

import org.jspecify.annotations.NullMarked;
