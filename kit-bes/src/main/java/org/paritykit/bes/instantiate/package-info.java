/** Turns equations with parameters into the game of their instances, on all cores. */
@NullMarked
package org.paritykit.bes.instantiate;

import org.jspecify.annotations.NullMarked;
