/** From a machine to a small circuit, and back to the states that a circuit has. */
@NullMarked
package org.paritykit.synthesis.circuit;

import org.jspecify.annotations.NullMarked;
