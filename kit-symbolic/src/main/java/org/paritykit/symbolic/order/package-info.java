/** Chooses the order of the slots in the diagrams, on which their size depends. */
@NullMarked
package org.paritykit.symbolic.order;

import org.jspecify.annotations.NullMarked;
