/** Weak horizons from the principal components of neighbouring traces. */
@NullMarked
package org.spectrace.filters.pca;

import org.jspecify.annotations.NullMarked;
