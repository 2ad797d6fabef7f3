/** Spectral amplitude. */
@NullMarked
package org.spectrace.attributes.amplitude;

import org.jspecify.annotations.NullMarked;
