/** Test on This Data. */
@NullMarked
package org.spectrace.desktop.planting;

import org.jspecify.annotations.NullMarked;
