/** Algorithms that search for dominions outside the engine, and how their finds enter it. */
@NullMarked
package org.paritykit.algorithms.dominion;

import org.jspecify.annotations.NullMarked;
