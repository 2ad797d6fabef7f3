/** Spectrace's side of the benchmarks. */
@NullMarked
package org.spectrace.benchmarks;

import org.jspecify.annotations.NullMarked;
