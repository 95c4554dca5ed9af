/** The solvers, and solving again after an edit. */
@NullMarked
package org.paritykit.algorithms;

import org.jspecify.annotations.NullMarked;
