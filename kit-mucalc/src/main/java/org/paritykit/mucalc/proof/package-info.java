/** Finds a short proof in the solved game, and reads the explanation and the evidence off it. */
@NullMarked
package org.paritykit.mucalc.proof;

import org.jspecify.annotations.NullMarked;
