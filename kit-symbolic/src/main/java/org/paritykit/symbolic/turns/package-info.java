/** Lets the search by sets take turns with a search of single states, by counted work. */
@NullMarked
package org.paritykit.symbolic.turns;

import org.jspecify.annotations.NullMarked;
