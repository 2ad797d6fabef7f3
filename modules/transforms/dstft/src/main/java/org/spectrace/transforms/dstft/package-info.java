/** The deconvolutive short-time Fourier transform. */
@NullMarked
package org.spectrace.transforms.dstft;

import org.jspecify.annotations.NullMarked;
