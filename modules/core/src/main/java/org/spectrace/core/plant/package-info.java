/** Bodies of known size added to field data, on which a method can be tested. */
@NullMarked
package org.spectrace.core.plant;

import org.jspecify.annotations.NullMarked;
