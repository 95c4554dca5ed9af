/** From LTL to a deterministic parity automaton, which is built as far as it is asked for. */
@NullMarked
package org.paritykit.synthesis.determinise;

import org.jspecify.annotations.NullMarked;
