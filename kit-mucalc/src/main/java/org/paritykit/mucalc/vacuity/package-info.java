/** Finds the premise that is never met in a formula of the mu-calculus that holds. */
@NullMarked
package org.paritykit.mucalc.vacuity;

import org.jspecify.annotations.NullMarked;
