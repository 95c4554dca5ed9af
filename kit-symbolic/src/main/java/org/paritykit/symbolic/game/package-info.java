/** The game of some states and a formula, whose position is one more slot. */
@NullMarked
package org.paritykit.symbolic.game;

import org.jspecify.annotations.NullMarked;
