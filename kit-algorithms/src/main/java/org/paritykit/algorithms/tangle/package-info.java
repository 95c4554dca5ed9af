/** Tangles: finding them, keeping them, and attracting them as a whole. */
@NullMarked
package org.paritykit.algorithms.tangle;

import org.jspecify.annotations.NullMarked;
