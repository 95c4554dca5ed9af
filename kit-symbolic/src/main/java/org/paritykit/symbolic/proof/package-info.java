/** Reads single moves and plays off a justification of sets. */
@NullMarked
package org.paritykit.symbolic.proof;

import org.jspecify.annotations.NullMarked;
