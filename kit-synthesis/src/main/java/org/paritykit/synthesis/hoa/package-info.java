/** Reads deterministic automata in the extended HOA format. */
@NullMarked
package org.paritykit.synthesis.hoa;

import org.jspecify.annotations.NullMarked;
