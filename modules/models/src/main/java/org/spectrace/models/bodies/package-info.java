/** The bodies that can be planted in field data. */
@NullMarked
package org.spectrace.models.bodies;

import org.jspecify.annotations.NullMarked;
