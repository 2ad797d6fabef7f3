/** The loss of high frequencies, relative to low, from above a sample to below it. */
@NullMarked
package org.spectrace.attributes.attenuation;

import org.jspecify.annotations.NullMarked;
