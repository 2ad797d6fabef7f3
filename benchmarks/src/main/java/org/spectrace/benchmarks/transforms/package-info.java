/** Measures and draws every installed transform, for docs/transforms.md. */
@NullMarked
package org.spectrace.benchmarks.transforms;

import org.jspecify.annotations.NullMarked;
