/** Peak frequency. */
@NullMarked
package org.spectrace.attributes.peakfrequency;

import org.jspecify.annotations.NullMarked;
