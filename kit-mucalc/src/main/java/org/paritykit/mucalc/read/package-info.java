/** Reads transition systems from .aut and .fsm text. */
@NullMarked
package org.paritykit.mucalc.read;

import org.jspecify.annotations.NullMarked;
