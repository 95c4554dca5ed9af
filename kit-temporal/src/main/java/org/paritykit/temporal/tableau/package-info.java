/** From an LTL formula to a small nondeterministic automaton. */
@NullMarked
package org.paritykit.temporal.tableau;

import org.jspecify.annotations.NullMarked;
