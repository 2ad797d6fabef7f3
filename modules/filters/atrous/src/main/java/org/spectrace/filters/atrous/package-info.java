/** The bands of the undecimated Daubechies filter bank. */
@NullMarked
package org.spectrace.filters.atrous;

import org.jspecify.annotations.NullMarked;
