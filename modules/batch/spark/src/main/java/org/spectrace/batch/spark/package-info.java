/** Runs an installation's {@code run} command on Apache Spark. */
@NullMarked
package org.spectrace.batch.spark;

import org.jspecify.annotations.NullMarked;
