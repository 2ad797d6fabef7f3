/** Stockwell's transform: a Gaussian window that shortens as the frequency rises. */
@NullMarked
package org.spectrace.transforms.stransform;

import org.jspecify.annotations.NullMarked;
