/** Finds the reachable states of a system of vectors, and learns its moves on the way. */
@NullMarked
package org.paritykit.symbolic.states;

import org.jspecify.annotations.NullMarked;
