/** The game of a parity automaton, and the machine that its winner's strategy is. */
@NullMarked
package org.paritykit.synthesis.game;

import org.jspecify.annotations.NullMarked;
