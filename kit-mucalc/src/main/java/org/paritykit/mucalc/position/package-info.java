/** A formula compiled into the graph of positions that a game is the product of. */
@NullMarked
package org.paritykit.mucalc.position;

import org.jspecify.annotations.NullMarked;
