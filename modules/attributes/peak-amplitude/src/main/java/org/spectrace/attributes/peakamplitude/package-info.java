/** Peak amplitude. */
@NullMarked
package org.spectrace.attributes.peakamplitude;

import org.jspecify.annotations.NullMarked;
