/** Tells which names in a formula or an automaton are inputs, and which are outputs. */
@NullMarked
package org.paritykit.synthesis.partition;

import org.jspecify.annotations.NullMarked;
