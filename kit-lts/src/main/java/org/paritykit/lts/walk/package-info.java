/** Steps through a model by hand, along a trace or at random, and explores only where it goes. */
@NullMarked
package org.paritykit.lts.walk;

import org.jspecify.annotations.NullMarked;
