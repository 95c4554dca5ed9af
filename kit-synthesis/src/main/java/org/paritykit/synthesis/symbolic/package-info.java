/**
 * Signals as the variables of decision diagrams, and the operations on those that synthesis needs.
 */
@NullMarked
package org.paritykit.synthesis.symbolic;

import org.jspecify.annotations.NullMarked;
