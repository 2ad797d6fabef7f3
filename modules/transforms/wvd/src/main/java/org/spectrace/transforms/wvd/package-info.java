/** The Wigner–Ville distributions. */
@NullMarked
package org.spectrace.transforms.wvd;

import org.jspecify.annotations.NullMarked;
