/** Parity games, their solutions, and the interface of a solver. */
@NullMarked
package org.paritykit.model.game;

import org.jspecify.annotations.NullMarked;
