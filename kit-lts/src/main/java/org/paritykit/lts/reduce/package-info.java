/** From a state space or a specification to its quotient, as a whole or part by part. */
@NullMarked
package org.paritykit.lts.reduce;

import org.jspecify.annotations.NullMarked;
