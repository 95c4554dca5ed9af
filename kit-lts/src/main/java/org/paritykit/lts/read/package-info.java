/** Reads transition systems from .aut and .fsm text. */
@NullMarked
package org.paritykit.lts.read;

import org.jspecify.annotations.NullMarked;
