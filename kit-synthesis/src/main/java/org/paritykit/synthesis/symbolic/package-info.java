/** Signals as the variables of decision diagrams. */
@NullMarked
package org.paritykit.synthesis.symbolic;

import org.jspecify.annotations.NullMarked;
