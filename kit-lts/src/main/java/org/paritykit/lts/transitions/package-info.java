/** A transition system as arrays: stored in full, or explored as its states are asked for. */
@NullMarked
package org.paritykit.lts.transitions;

import org.jspecify.annotations.NullMarked;
