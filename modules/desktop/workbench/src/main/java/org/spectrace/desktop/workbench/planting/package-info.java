/** Test on This Data: a chain is run on a planted body, and judged by what it recovers. */
@NullMarked
package org.spectrace.desktop.workbench.planting;

import org.jspecify.annotations.NullMarked;
