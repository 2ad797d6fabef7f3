/** Classes of thin beds by time thickness. */
@NullMarked
package org.spectrace.attributes.thinbedclass;

import org.jspecify.annotations.NullMarked;
