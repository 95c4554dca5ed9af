/** The automaton of an LTL formula. */
@NullMarked
package org.paritykit.temporal.automaton;

import org.jspecify.annotations.NullMarked;
