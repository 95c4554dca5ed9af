/** Solves a game by steps of Justify that each take a set of nodes. */
@NullMarked
package org.paritykit.symbolic.solve;

import org.jspecify.annotations.NullMarked;
